# Congestion, with a usable T3346.
version: 1
each:
  - {id: 24.501/5.5.1.2.5/reject-22, message: REGISTRATION REJECT, cause: 22, with: ue.procedure == "attach", clause: 5.5.1.2.5}
  - {id: 24.501/5.5.1.3.5/reject-22, message: REGISTRATION REJECT, cause: 22, with: ue.procedure == "update", clause: 5.5.1.3.5}
  - {id: 24.501/5.6.1.5/reject-22, message: SERVICE REJECT, cause: 22, with: true, clause: 5.6.1.5}
  - {id: 24.501/5.5.2.3.2/cause-22, message: DEREGISTRATION REQUEST, cause: 22, with: true, clause: 5.5.2.3.2}
rules:
  - id: ${id}-waits
    title: "After ${message} #${cause}, make no request before T3346 ends"
    clause: TS 24.501 ${clause}
    system: 5gs
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {not_before: T3346, message: ANY REQUEST}
    limits: After a plain reject the UE picks T3346 at random, so an early request is inconclusive.

  - id: ${id}-retries
    title: "After ${message} #${cause}, try again when T3346 ends"
    clause: TS 24.501 ${clause}
    system: 5gs
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {after: T3346, follow: REGISTRATION REQUEST, due: ue.bench and cell.owed != "none", until: ANY REQUEST}

  - id: ${id}-leaves-plmn
    title: "After ${message} #${cause}, do not wait for T3346 in a PLMN that is not equivalent"
    clause: TS 24.501 ${clause}
    system: 5gs
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then:
      follow: REGISTRATION REQUEST
      where: air.left_equivalents
      due: ue.bench and cell.owed != "none"
      until: ANY REQUEST
