version: 1
cases:
  - id: 36.523-1/9.3.1.1
    title: "Service Request initiated by UE for user data"
    read: steps
    rules:
      - {is: 24.301/5.6.1.2/service-identity, with: msg.name == "SERVICE REQUEST"}
      - {is: 24.301/D.1/service-cause, with: msg.name == "SERVICE REQUEST" and not ue.paged, optional: true}
    checks:
      - {step: 3, that: "SERVICE REQUEST with the key set held, on a connection for data", by: [service-identity, service-cause]}
      - {step: 3, that: It comes when the UE has data to send, unseen: The data is in the user plane}
