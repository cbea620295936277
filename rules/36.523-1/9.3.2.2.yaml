version: 1
cases:
  - id: 36.523-1/9.3.2.2
    title: "Paging for CS fallback / Idle mode"
    read: steps
    rules:
      - 24.301/5.6.2.3.1/answers-cs-paging
      - {is: 24.301/5.6.1.2/service-identity, with: msg.type == "mt-csfb" and not ue.connected}
      - {is: 24.301/D.1/service-cause, with: msg.type == "mt-csfb", optional: true}
    checks:
      - {step: 2-3, that: "A request for terminating CS fallback with the TMSI and the key set held, as terminating access", by: [answers-cs-paging, service-identity, service-cause]}
      - {step: 2-3, that: Its CSFB response accepts the call, unseen: That is the user's choice}
