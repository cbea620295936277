version: 1
cases:
  - id: 36.523-1/13.1.3
    title: "Call setup from E-UTRAN RRC_CONNECTED / CS fallback to UTRAN with redirection / MT call"
    read: steps
    with: ue.lte
    rules:
      - 24.301/5.6.2.3.1/answers-cs-notification
    checks:
      - {step: "4", that: "A request for terminating CS fallback", by: answers-cs-notification}
      - {step: "6 on", that: "The call is set up on 3G", unseen: Those steps are on 3G}
