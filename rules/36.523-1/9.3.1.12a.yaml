version: 1
cases:
  - id: 36.523-1/9.3.1.12a
    title: "Extended service request / Rejected / CS domain temporarily not available"
    read: steps
    rules:
      - 24.301/5.6.1.5/waits-t3442
      - {is: 24.301/5.6.1.2/service-identity, since: &reject {message: SERVICE REJECT, cause: 39}, with: msg.type == "mo-csfb"}
      - {is: 24.301/8.2.15.2/calls-without-response, since: *reject}
      - {is: 24.301/D.1/service-cause, since: *reject, with: msg.type == "mo-csfb", optional: true}
    checks:
      - {step: 4A, that: No request for CS fallback while T3442 runs, by: waits-t3442}
      - {step: 6, that: "After it, one with the TMSI and the key set held and no CSFB response, on a connection for data", by: [service-identity, calls-without-response, service-cause]}
      - {step: 6, that: It comes when the user calls, unseen: An actions file cannot list the user's request}
