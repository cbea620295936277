# The network has dropped the UE, which keeps its identities.
version: 1
each:
  - {id: 24.501/5.5.1.3.5/reject-10, message: REGISTRATION REJECT, cause: 10, with: ue.procedure == "update", clause: 5.5.1.3.5}
  - {id: 24.501/5.6.1.5/reject-10, message: SERVICE REJECT, cause: 10, with: true, clause: 5.6.1.5}
rules:
  - id: ${id}-registers
    title: "After ${message} #${cause}, start an initial registration with the 5G-GUTI and the key set"
    clause: TS 24.501 ${clause}
    system: 5gs
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then:
      follow: REGISTRATION REQUEST
      instead: SERVICE REQUEST
      having:
        - msg.type in ["normal", "disaster"]
        - msg.identity_fits or (msg.identity == "GUTI" and not known(ue.guti))
        - msg.keeps_key ?? true
