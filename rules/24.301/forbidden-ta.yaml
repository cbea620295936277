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
    then: {next: ATTACH REQUEST, having: [msg.fresh, 'msg.lai_fits ?? true']}

  - id: ${id}-moves-on
    title: "After ${message} #${cause}, attach in an allowed TA"
    clause: TS 24.301 ${clause}
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then:
      follow: ATTACH REQUEST
      instead: [TAU REQUEST, ANY SERVICE REQUEST]
      where: (not cell.same_ta and not cell.forbidden) ?? false
      due: cell.owed == "attach" and (ue.bench or cell.same_plmn)
    limits: "After #12 the UE stays on a forbidden cell for as long as that is its best."
---
# The choice of a cell after them.
version: 1
each:
  - {id: 24.301/5.5.1.2.5/reject, message: ATTACH REJECT, with12: true, with15: not ue.lte_normal, clause: 24.301 5.5.1.2.5}
  - {id: 24.301/5.5.3.2.5/reject, message: TAU REJECT, with12: ue.lte, with15: ue.lte_combined, clause: 24.301 5.5.3.2.5}
rules:
  - id: ${id}-12-stays-put
    title: "After ${message} #12, do not attach elsewhere while the rejecting TA has the best cell"
    clause: TS ${clause}; TS 36.304 4.3
    with: ue.bench and ${with12}
    when: {message: "${message}", cause: 12, if: msg.cause_applies}
    then:
      never: ATTACH REQUEST
      while: forbidden-ta
      where: (air.best_same_ta and not cell.same_ta and (cell.same_plmn or trigger.at_home)) ?? false
      until: ATTACH ACCEPT
    limits: A roaming UE may go to another PLMN.

  - id: ${id}-15-keeps-plmn
    title: "After ${message} #15, choose the same PLMN over another"
    clause: TS ${clause}
    with: ue.bench and ${with15}
    when: {message: "${message}", cause: 15, if: 'msg.cause_applies and not (has("Extended EMM cause") ?? false)'}
    then:
      next: [ATTACH REQUEST, TAU REQUEST]
      if: >-
        (not cell.forbidden and not msg.emergency and
        (cell.same_plmn ? air.other_plmn : air.same_plmn and (trigger.elapsed <= "30s" or not cell.home))) ?? false
      having: cell.same_plmn or (cell.equivalent ?? false)
      until: RESTART
    limits: An extended cause may send the UE away, and one that has long been without service may go home.
