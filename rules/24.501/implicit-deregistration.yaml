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
---
version: 1
rules:
  - id: 24.501/5.5.1.3.5/reject-10-drops-partial-context
    title: "After REGISTRATION REJECT #10, keep the current security context and delete a partial one"
    clause: TS 24.501 5.5.1.3.5, 5.4.2.5
    system: 5gs
    with: ue.procedure == "update" and ue.partial_context and not ue.asked_without_key
    when: {message: REGISTRATION REJECT, cause: 10, if: 'msg.cause_applies and (msg.protected ?? false)'}
    then:
      - next: REGISTRATION REQUEST
        if: (cell.same_plmn and trigger.elapsed < "30s") ?? false
        having: [not msg.names_challenged_keys, msg.ksi != 7, 'not (has("Non-current native NAS key set identifier") ?? false)']
        until: RESTART
      - next: [SECURITY MODE COMPLETE, SECURITY MODE REJECT]
        if: msg.names_challenged_keys
        having: [msg.name == "SECURITY MODE REJECT", msg.cause == 24]
        until: [AUTHENTICATION REQUEST, AUTHENTICATION RESPONSE, REGISTRATION ACCEPT, RESTART]
