version: 1
cases:
  - id: 36.523-1/13.1.7
    title: "Call setup from E-UTRA RRC_IDLE / CS fallback to GSM with redirection / MT call"
    read: steps
    with: ue.lte
    rules:
      - 24.301/5.6.2.3.1/answers-cs-paging
    checks:
      - {step: "4-5", that: "A request for terminating CS fallback", by: answers-cs-paging}
      - {step: "7 on", that: "The call is set up on 2G", unseen: Those steps are on 2G}
