# Causes that make the USIM invalid.
version: 1
each:
  - {id: 24.501/5.5.1.2.5/reject-3, message: REGISTRATION REJECT, cause: 3, with: ue.procedure == "attach", clause: 5.5.1.2.5}
  - {id: 24.501/5.5.1.2.5/reject-6, message: REGISTRATION REJECT, cause: 6, with: ue.procedure == "attach", clause: 5.5.1.2.5}
  - {id: 24.501/5.5.1.2.5/reject-7, message: REGISTRATION REJECT, cause: 7, with: ue.procedure == "attach", clause: 5.5.1.2.5}
  - {id: 24.501/5.5.1.3.5/reject-3, message: REGISTRATION REJECT, cause: 3, with: ue.procedure == "update", clause: 5.5.1.3.5}
  - {id: 24.501/5.5.1.3.5/reject-6, message: REGISTRATION REJECT, cause: 6, with: ue.procedure == "update", clause: 5.5.1.3.5}
  - {id: 24.501/5.5.1.3.5/reject-7, message: REGISTRATION REJECT, cause: 7, with: ue.procedure == "update", clause: 5.5.1.3.5}
  - {id: 24.501/5.6.1.5/reject-3, message: SERVICE REJECT, cause: 3, with: true, clause: 5.6.1.5}
  - {id: 24.501/5.6.1.5/reject-6, message: SERVICE REJECT, cause: 6, with: true, clause: 5.6.1.5}
  - {id: 24.501/5.6.1.5/reject-7, message: SERVICE REJECT, cause: 7, with: true, clause: 5.6.1.5}
  - {id: 24.501/5.5.2.3.2/cause-3, message: DEREGISTRATION REQUEST, cause: 3, with: true, clause: 5.5.2.3.2}
  - {id: 24.501/5.5.2.3.2/cause-6, message: DEREGISTRATION REQUEST, cause: 6, with: true, clause: 5.5.2.3.2}
  - {id: 24.501/5.5.2.3.2/cause-7, message: DEREGISTRATION REQUEST, cause: 7, with: true, clause: 5.5.2.3.2}
rules:
  - id: ${id}-no-retry
    title: "After ${message} #${cause}, make no request until a restart"
    clause: TS 24.501 ${clause}
    system: 5gs
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {never: ANY REQUEST, while: usim-invalid}
    limits: A plain reject leaves a registration with the SUCI in another TA lawful (5.3.20.2).

  - id: ${id}-fresh-registration
    title: "After ${message} #${cause}, register next with the SUCI, ngKSI 7 and no last visited TAI"
    clause: TS 24.501 ${clause}
    system: 5gs
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then:
      - {next: REGISTRATION REQUEST, having: msg.fresh}
      - {next: SECURITY MODE COMPLETE, having: not msg.has_last_tai, until: REGISTRATION ACCEPT}
