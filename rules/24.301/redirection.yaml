# The network sends the UE to the 5G core.
version: 1
each:
  - {id: 24.301/5.5.1.2.5/reject-31, message: ATTACH REJECT, cause: 31, clause: "5.5.1.2.5, 5.5.1.3.5"}
  - {id: 24.301/5.5.3.2.5/reject-31, message: TAU REJECT, cause: 31, clause: "5.5.3.2.5, 5.5.3.3.5"}
  - {id: 24.301/5.6.1.5/reject-31, message: SERVICE REJECT, cause: 31, clause: 5.6.1.5}
rules:
  - id: ${id}-leaves
    title: "After ${message} #${cause}, make no further EPS request"
    clause: TS 24.301 ${clause}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {never: ANY REQUEST, while: system-disabled}
    limits: Only for a UE that announced CIoT optimisations and N1 mode. One that finds no 5G service may come back later.
