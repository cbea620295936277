version: 1
cases:
  - id: 36.523-1/13.1.8
    title: "Call setup from E-UTRA RRC_CONNECTED / CS fallback to GSM with redirection / MO call"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/5.6.1.2/calls-as-originating, with: 'ue.connected'}
      - {is: 24.301/8.2.15.2/calls-without-response, with: 'ue.connected'}
    checks:
      - {step: "2", that: "A request for originating CS fallback", by: [calls-as-originating, calls-without-response]}
      - {step: "4 on", that: "The call is set up on 2G", unseen: Those steps are on 2G}
