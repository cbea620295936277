# N1 mode is not allowed, or the UE is sent to the EPC.
version: 1
each:
  - {id: 24.501/5.5.1.2.5/reject-27, message: REGISTRATION REJECT, cause: 27, with: ue.procedure == "attach", clause: 5.5.1.2.5}
  - {id: 24.501/5.5.1.3.5/reject-27, message: REGISTRATION REJECT, cause: 27, with: ue.procedure == "update", clause: 5.5.1.3.5}
  - {id: 24.501/5.6.1.5/reject-27, message: SERVICE REJECT, cause: 27, with: true, clause: 5.6.1.5}
  - {id: 24.501/5.5.2.3.2/cause-27, message: DEREGISTRATION REQUEST, cause: 27, with: true, clause: 5.5.2.3.2}
  - {id: 24.501/5.5.1.2.5/reject-31, message: REGISTRATION REJECT, cause: 31, with: ue.procedure == "attach", clause: 5.5.1.2.5}
  - {id: 24.501/5.5.1.3.5/reject-31, message: REGISTRATION REJECT, cause: 31, with: ue.procedure == "update", clause: 5.5.1.3.5}
  - {id: 24.501/5.6.1.5/reject-31, message: SERVICE REJECT, cause: 31, with: true, clause: 5.6.1.5}
rules:
  - id: ${id}-leaves
    title: "After ${message} #${cause}, make no further 5GS request in that PLMN"
    clause: TS 24.501 ${clause}
    system: 5gs
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {never: ANY REQUEST, while: system-disabled, where: cell.same_plmn}
    limits: A UE that finds no other service may come back later.
---
version: 1
each:
  - {id: 24.501/5.5.1.2.5/reject-27, message: REGISTRATION REJECT, cause: 27, with: ue.procedure == "attach", clause: 5.5.1.2.5}
  - {id: 24.501/5.5.2.3.2/cause-27, message: DEREGISTRATION REQUEST, cause: 27, with: true, clause: 5.5.2.3.2}
  - {id: 24.501/5.5.1.2.5/reject-31, message: REGISTRATION REJECT, cause: 31, with: ue.procedure == "attach", clause: 5.5.1.2.5}
rules:
  - id: ${id}-fresh-registration
    title: "After ${message} #${cause}, register next with the SUCI, ngKSI 7 and no last visited TAI"
    clause: TS 24.501 ${clause}
    system: 5gs
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then:
      - {next: REGISTRATION REQUEST, having: msg.fresh}
      - {next: SECURITY MODE COMPLETE, having: not msg.has_last_tai, until: REGISTRATION ACCEPT}
