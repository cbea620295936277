# Causes that forbid a PLMN.
version: 1
each:
  - {id: 24.301/5.5.1.2.5/reject-11, message: ATTACH REJECT, cause: 11, clause: "5.5.1.2.5, 5.5.1.3.5"}
  - {id: 24.301/5.5.1.2.5/reject-14, message: ATTACH REJECT, cause: 14, clause: "5.5.1.2.5, 5.5.1.3.5"}
  - {id: 24.301/5.5.1.2.5/reject-35, message: ATTACH REJECT, cause: 35, clause: "5.5.1.2.5, 5.5.1.3.5"}
  - {id: 24.301/5.5.1.2.5/reject-36, message: ATTACH REJECT, cause: 36, clause: "5.5.1.2.5, 5.5.1.3.5"}
  - {id: 24.301/5.5.3.2.5/reject-11, message: TAU REJECT, cause: 11, clause: "5.5.3.2.5, 5.5.3.3.5"}
  - {id: 24.301/5.5.3.2.5/reject-14, message: TAU REJECT, cause: 14, clause: "5.5.3.2.5, 5.5.3.3.5"}
  - {id: 24.301/5.5.3.2.5/reject-35, message: TAU REJECT, cause: 35, clause: "5.5.3.2.5, 5.5.3.3.5"}
  - {id: 24.301/5.5.3.2.5/reject-36, message: TAU REJECT, cause: 36, clause: "5.5.3.2.5, 5.5.3.3.5"}
  - {id: 24.301/5.6.1.5/reject-11, message: SERVICE REJECT, cause: 11, clause: 5.6.1.5}
  - {id: 24.301/5.6.1.5/reject-35, message: SERVICE REJECT, cause: 35, clause: 5.6.1.5}
  - {id: 24.301/5.6.1.5/reject-36, message: SERVICE REJECT, cause: 36, clause: 5.6.1.5}
  - {id: 24.301/5.5.2.3.2/detach-11, message: DETACH REQUEST, cause: 11, clause: 5.5.2.3.2}
  - {id: 24.301/5.5.2.3.2/detach-14, message: DETACH REQUEST, cause: 14, clause: 5.5.2.3.2}
  - {id: 24.301/5.5.2.3.2/detach-36, message: DETACH REQUEST, cause: 36, clause: 5.5.2.3.2}
rules:
  - id: ${id}-stays-away
    title: "After ${message} #${cause}, make no request in that PLMN"
    clause: TS 24.301 ${clause}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {never: ANY REQUEST, while: forbidden-plmn, where: cell.same_plmn}
    limits: "A UE never forbids its home PLMN. Manual selection lifts the ban; a restart does so only for #14."

  - id: ${id}-fresh-attach
    title: "After ${message} #${cause}, make the next attach with the IMSI, KSI 7 and no last visited TAI"
    clause: TS 24.301 ${clause}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {next: ATTACH REQUEST, having: [msg.fresh, 'msg.lai_fits ?? true']}

  - id: ${id}-moves-on
    title: "After ${message} #${cause}, attach in an allowed PLMN"
    clause: TS 24.301 ${clause}
    with: ue.bench
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then:
      - {follow: ATTACH REQUEST, where: &allowed '(not cell.same_plmn and not cell.forbidden) ?? false', due: cell.owed == "attach"}
      - {after: RESTART, follow: ATTACH REQUEST, where: *allowed, due: cell.owed == "attach", until: ATTACH ACCEPT}
