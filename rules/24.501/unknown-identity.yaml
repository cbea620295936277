# The network cannot tell who the UE is.
version: 1
each:
  - {id: 24.501/5.5.1.3.5/reject-9, message: REGISTRATION REJECT, cause: 9, with: ue.procedure == "update", clause: 5.5.1.3.5}
  - {id: 24.501/5.6.1.5/reject-9, message: SERVICE REJECT, cause: 9, with: true, clause: 5.6.1.5}
rules:
  - id: ${id}-fresh-registration
    title: "After ${message} #${cause}, start an initial registration with the SUCI and ngKSI 7"
    clause: TS 24.501 ${clause}
    system: 5gs
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then:
      follow: REGISTRATION REQUEST
      instead: SERVICE REQUEST
      having: ['msg.type in ["normal", "disaster"]', msg.fresh]
