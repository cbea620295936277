version: 1
cases:
  - id: 36.523-1/9.3.2.2a
    title: "Paging for CS fallback / Connected mode"
    read: steps
    rules:
      - 24.301/5.6.2.3.1/answers-cs-notification
      - {is: 24.301/5.6.1.2/service-identity, with: msg.type == "mt-csfb" and ue.connected}
    checks:
      - {step: 2-3, that: A request for terminating CS fallback with the TMSI and the key set held, by: [answers-cs-notification, service-identity]}
      - {step: 2-3, that: Its CSFB response accepts the call, unseen: That is the user's choice}
