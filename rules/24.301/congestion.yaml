# Congestion, with a usable T3346.
version: 1
each:
  - {id: 24.301/5.5.1.2.5/reject-22, message: ATTACH REJECT, cause: 22, with: true, clause: "5.5.1.2.5, 5.5.1.3.5"}
  - {id: 24.301/5.5.3.2.5/reject-22, message: TAU REJECT, cause: 22, with: ue.lte, clause: "5.5.3.2.5, 5.5.3.3.5"}
  - {id: 24.301/5.6.1.5/reject-22, message: SERVICE REJECT, cause: 22, with: true, clause: 5.6.1.5}
rules:
  - id: ${id}-waits
    title: "After ${message} #${cause}, make no request before T3346 ends"
    clause: TS 24.301 ${clause}
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {not_before: T3346, message: ANY REQUEST}
    limits: After a plain reject the UE picks T3346 at random, so an early request is inconclusive.

  - id: ${id}-leaves-plmn
    title: "After ${message} #${cause}, do not wait for T3346 in a PLMN that is not equivalent"
    clause: TS 24.301 ${clause}
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then:
      follow: [ATTACH REQUEST, TAU REQUEST]
      where: (not cell.same_plmn and not (cell.equivalent ?? false)) ?? false
      due: ue.bench and cell.owed != "none" and not (air.same_plmn ?? true)
      until: ANY REQUEST
---
# A rejected service request need not be repeated.
version: 1
each:
  - {id: 24.301/5.5.1.2.5/reject-22, message: ATTACH REJECT, cause: 22, with: true, clause: "5.5.1.2.5, 5.5.1.3.5"}
  - {id: 24.301/5.5.3.2.5/reject-22, message: TAU REJECT, cause: 22, with: ue.lte, clause: "5.5.3.2.5, 5.5.3.3.5"}
rules:
  - id: ${id}-retries
    title: "After ${message} #${cause}, try again when T3346 ends"
    clause: TS 24.301 ${clause}
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {after: T3346, follow: [ATTACH REQUEST, TAU REQUEST], due: ue.bench and cell.owed != "none", until: ANY REQUEST}
