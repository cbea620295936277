version: 1
cases:
  - id: 36.523-1/13.1.10
    title: "Call setup from E-UTRA RRC_CONNECTED / CS fallback to GSM with CCO without NACC / MT call"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/5.6.2.3.1/answers-cs-notification, with: 'ue.bench'}
    checks:
      - {step: "parallel 1", that: "An IP packet comes back", unseen: It shows only in the user plane}
      - {step: "4", that: "A request for terminating CS fallback", by: answers-cs-notification}
      - {step: "6 on", that: "The call is set up on 2G", unseen: Those steps are on 2G}
