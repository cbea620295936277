# Causes that forbid a tracking area and deregister the UE.
version: 1
each:
  - {id: 24.301/5.5.1.2.5/reject-12, message: ATTACH REJECT, cause: 12, with: true, clause: "5.5.1.2.5, 5.5.1.3.5"}
  - {id: 24.301/5.5.1.2.5/reject-13, message: ATTACH REJECT, cause: 13, with: true, clause: "5.5.1.2.5, 5.5.1.3.5"}
  - {id: 24.301/5.5.1.2.5/reject-15, message: ATTACH REJECT, cause: 15, with: not ue.lte_normal, clause: "5.5.1.2.5, 5.5.1.3.5"}
  - {id: 24.301/5.5.3.2.5/reject-12, message: TAU REJECT, cause: 12, with: ue.lte_normal, clause: "5.5.3.2.5, 5.5.3.3.5"}
  - {id: 24.301/5.6.1.5/reject-12, message: SERVICE REJECT, cause: 12, with: true, clause: 5.6.1.5}
  - {id: 24.301/5.5.2.3.2/detach-12, message: DETACH REQUEST, cause: 12, with: true, clause: 5.5.2.3.2}
  - {id: 24.301/5.5.2.3.2/detach-13, message: DETACH REQUEST, cause: 13, with: true, clause: 5.5.2.3.2}
  - {id: 24.301/5.5.2.3.2/detach-15, message: DETACH REQUEST, cause: 15, with: true, clause: 5.5.2.3.2}
rules:
  - id: ${id}-stays-away
    title: "After ${message} #${cause}, make no request in that TA"
    clause: TS 24.301 ${clause}
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {never: ANY REQUEST, while: forbidden-ta, where: cell.same_ta}

  - id: ${id}-fresh-attach
    title: "After ${message} #${cause}, make the next attach with the IMSI, KSI 7 and no last visited TAI"
    clause: TS 24.301 ${clause}
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {next: ATTACH REQUEST, having: msg.fresh}

  - id: ${id}-moves-on
    title: "After ${message} #${cause}, attach once the best cell is in an allowed TA of the PLMN"
    clause: TS 24.301 ${clause}
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then:
      follow: ATTACH REQUEST
      instead: [TAU REQUEST, ANY SERVICE REQUEST]
      where: (not cell.same_ta and not cell.forbidden) ?? false
      due: cell.best and cell.same_plmn
