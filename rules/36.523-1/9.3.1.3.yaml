version: 1
cases:
  - id: 36.523-1/9.3.1.3
    title: "Service Request / Mobile originating CS fallback"
    read: steps
    rules:
      - {is: 24.301/5.6.1.2/service-identity, with: msg.name == "EXTENDED SERVICE REQUEST"}
      - 24.301/8.2.15.2/calls-without-response
      - {is: 24.301/D.1/service-cause, with: msg.type == "mo-csfb", optional: true}
    checks:
      - {step: "2, 6", that: "A request for originating CS fallback has the TMSI and the key set held, and no CSFB response", by: [service-identity, calls-without-response]}
      - {step: 6, that: From idle it opens a connection for data, by: service-cause}
      - {step: "2, 6", that: It comes when the user calls, unseen: An actions file cannot list the user's request}
