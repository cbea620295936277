version: 1
rules:
  - id: 24.501/5.6.1.5/reject-28-updates
    title: "After SERVICE REJECT #28, update the registration, and do not repeat the service request"
    clause: TS 24.501 5.6.1.5, 5.5.1.3.2
    system: 5gs
    with: (ue.procedure_type != "high-priority") ?? false
    when: {message: SERVICE REJECT, cause: 28, if: msg.cause_applies}
    then:
      follow: REGISTRATION REQUEST
      instead: SERVICE REQUEST
      if: not (msg.type in ["terminating", "high-priority"])
      due: not ue.connected
      until: DEREGISTRATION REQUEST
    limits: A request for elevated signalling or with high priority is not judged.
