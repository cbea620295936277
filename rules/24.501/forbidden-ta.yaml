# Causes that forbid a tracking area and deregister the UE.
version: 1
each:
  - {id: 24.501/5.5.1.2.5/reject-12, message: REGISTRATION REJECT, cause: 12, with: ue.procedure == "attach", clause: 5.5.1.2.5}
  - {id: 24.501/5.5.1.2.5/reject-13, message: REGISTRATION REJECT, cause: 13, with: ue.procedure == "attach", clause: 5.5.1.2.5}
  - {id: 24.501/5.5.1.2.5/reject-15, message: REGISTRATION REJECT, cause: 15, with: ue.procedure == "attach", clause: 5.5.1.2.5}
  - {id: 24.501/5.5.1.3.5/reject-12, message: REGISTRATION REJECT, cause: 12, with: ue.procedure == "update", clause: 5.5.1.3.5}
  - {id: 24.501/5.6.1.5/reject-12, message: SERVICE REJECT, cause: 12, with: true, clause: 5.6.1.5}
  - {id: 24.501/5.5.2.3.2/cause-12, message: DEREGISTRATION REQUEST, cause: 12, with: true, clause: 5.5.2.3.2}
  - {id: 24.501/5.5.2.3.2/cause-13, message: DEREGISTRATION REQUEST, cause: 13, with: true, clause: 5.5.2.3.2}
  - {id: 24.501/5.5.2.3.2/cause-15, message: DEREGISTRATION REQUEST, cause: 15, with: true, clause: 5.5.2.3.2}
rules:
  - id: ${id}-stays-away
    title: "After ${message} #${cause}, make no request in that TA"
    clause: TS 24.501 ${clause}
    system: 5gs
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {never: ANY REQUEST, while: forbidden-ta, where: cell.same_ta}

  - id: ${id}-fresh-registration
    title: "After ${message} #${cause}, register next with the SUCI, ngKSI 7 and no last visited TAI"
    clause: TS 24.501 ${clause}
    system: 5gs
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then:
      - {next: REGISTRATION REQUEST, having: msg.fresh}
      - {next: SECURITY MODE COMPLETE, having: not msg.has_last_tai, until: REGISTRATION ACCEPT}
