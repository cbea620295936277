# Causes that forbid a tracking area and leave the UE registered.
version: 1
each:
  - {id: 24.501/5.5.1.3.5/reject-13, message: REGISTRATION REJECT, cause: 13, with: ue.procedure == "update", clause: 5.5.1.3.5}
  - {id: 24.501/5.5.1.3.5/reject-15, message: REGISTRATION REJECT, cause: 15, with: ue.procedure == "update", clause: 5.5.1.3.5}
  - {id: 24.501/5.6.1.5/reject-13, message: SERVICE REJECT, cause: 13, with: true, clause: 5.6.1.5}
  - {id: 24.501/5.6.1.5/reject-15, message: SERVICE REJECT, cause: 15, with: true, clause: 5.6.1.5}
rules:
  - id: ${id}-stays-away
    title: "After ${message} #${cause}, make no request in that TA"
    clause: TS 24.501 ${clause}
    system: 5gs
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {never: ANY REQUEST, while: forbidden-ta, where: cell.same_ta}

  - id: ${id}-updates-elsewhere
    title: "After ${message} #${cause}, update with the same 5G-GUTI in an allowed TA"
    clause: TS 24.501 ${clause}
    system: 5gs
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then:
      follow: REGISTRATION REQUEST
      where: (cell.same_plmn and not cell.same_ta and not cell.forbidden and not cell.listed) ?? false
      due: ue.bench and cell.owed == "update"
      having: ['msg.identity_fits ?? true', msg.type != "periodic"]
