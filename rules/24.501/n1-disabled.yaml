# N1 mode is not allowed.
version: 1
each:
  - {id: 24.501/5.5.1.2.5/reject-27, message: REGISTRATION REJECT, cause: 27, with: ue.procedure == "attach", clause: 5.5.1.2.5}
  - {id: 24.501/5.5.1.3.5/reject-27, message: REGISTRATION REJECT, cause: 27, with: ue.procedure == "update", clause: 5.5.1.3.5}
  - {id: 24.501/5.6.1.5/reject-27, message: SERVICE REJECT, cause: 27, with: true, clause: 5.6.1.5}
  - {id: 24.501/5.5.2.3.2/cause-27, message: DEREGISTRATION REQUEST, cause: 27, with: true, clause: 5.5.2.3.2}
rules:
  - id: ${id}-leaves
    title: "After ${message} #${cause}, make no further 5GS request in that PLMN"
    clause: TS 24.501 ${clause}
    system: 5gs
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {never: ANY REQUEST, while: system-disabled, where: cell.same_plmn}
    limits: A UE that finds no other service may come back later.
