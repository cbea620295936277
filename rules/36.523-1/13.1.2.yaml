version: 1
cases:
  - id: 36.523-1/13.1.2
    title: "Call setup from E-UTRAN RRC_IDLE / CS fallback to UTRAN with redirection / MO call"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/5.6.1.2/calls-as-originating, with: 'not ue.connected'}
      - {is: 24.301/8.2.15.2/calls-without-response, with: 'not ue.connected'}
    checks:
      - {step: "4", that: "A request for originating CS fallback", by: [calls-as-originating, calls-without-response]}
      - {step: "9 on", that: "The call is set up on 3G", unseen: Those steps are on 3G}
