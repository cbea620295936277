# Causes that make the USIM invalid.
version: 1
each:
  - {id: 24.301/5.5.1.2.5/reject-3, message: ATTACH REJECT, cause: 3, with: not ue.lte_normal, clause: "5.5.1.2.5, 5.5.1.3.5"}
  - {id: 24.301/5.5.1.2.5/reject-6, message: ATTACH REJECT, cause: 6, with: not ue.lte_normal, clause: "5.5.1.2.5, 5.5.1.3.5"}
  - {id: 24.301/5.5.1.2.5/reject-7, message: ATTACH REJECT, cause: 7, with: true, clause: "5.5.1.2.5, 5.5.1.3.5"}
  - {id: 24.301/5.5.1.2.5/reject-8, message: ATTACH REJECT, cause: 8, with: true, clause: "5.5.1.2.5, 5.5.1.3.5"}
  - {id: 24.301/5.5.3.2.5/reject-3, message: TAU REJECT, cause: 3, with: true, clause: "5.5.3.2.5, 5.5.3.3.5"}
  - {id: 24.301/5.5.3.2.5/reject-6, message: TAU REJECT, cause: 6, with: true, clause: "5.5.3.2.5, 5.5.3.3.5"}
  - {id: 24.301/5.5.3.2.5/reject-7, message: TAU REJECT, cause: 7, with: true, clause: "5.5.3.2.5, 5.5.3.3.5"}
  - {id: 24.301/5.5.3.2.5/reject-8, message: TAU REJECT, cause: 8, with: true, clause: "5.5.3.2.5, 5.5.3.3.5"}
  - {id: 24.301/5.6.1.5/reject-3, message: SERVICE REJECT, cause: 3, with: true, clause: 5.6.1.5}
  - {id: 24.301/5.6.1.5/reject-6, message: SERVICE REJECT, cause: 6, with: true, clause: 5.6.1.5}
  - {id: 24.301/5.6.1.5/reject-7, message: SERVICE REJECT, cause: 7, with: true, clause: 5.6.1.5}
  - {id: 24.301/5.6.1.5/reject-8, message: SERVICE REJECT, cause: 8, with: true, clause: 5.6.1.5}
  - {id: 24.301/5.5.2.3.2/detach-3, message: DETACH REQUEST, cause: 3, with: true, clause: 5.5.2.3.2}
  - {id: 24.301/5.5.2.3.2/detach-6, message: DETACH REQUEST, cause: 6, with: true, clause: 5.5.2.3.2}
  - {id: 24.301/5.5.2.3.2/detach-7, message: DETACH REQUEST, cause: 7, with: true, clause: 5.5.2.3.2}
  - {id: 24.301/5.5.2.3.2/detach-8, message: DETACH REQUEST, cause: 8, with: true, clause: 5.5.2.3.2}
rules:
  - id: ${id}-no-retry
    title: "After ${message} #${cause}, make no request until a restart"
    clause: TS 24.301 ${clause}
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {never: ANY REQUEST, while: usim-invalid}
    limits: From Release 13, a plain reject leaves an attach with the IMSI in another TA lawful (5.3.7b).

  - id: ${id}-fresh-attach
    title: "After ${message} #${cause}, make the next attach with the IMSI, KSI 7 and no last visited TAI"
    clause: TS 24.301 ${clause}
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {next: ATTACH REQUEST, having: [msg.fresh, 'msg.lai_fits ?? true']}
