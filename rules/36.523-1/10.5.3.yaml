version: 1
cases:
  - id: 36.523-1/10.5.3
    title: "UE requested PDN connectivity not accepted"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/6.3.2/valid-session-request, since: {message: PDN CONNECTIVITY REJECT, cause: 111}}
      - {is: 24.301/6.4.1.3/answers-default-bearer, since: {message: PDN CONNECTIVITY REJECT, cause: 111}}
    checks:
      - {step: "9A", that: "A request for another APN is well formed", by: valid-session-request}
      - {step: "9A", that: "It comes at all", unseen: The user's request shows in no trace}
      - {step: "10", that: "Its bearer is accepted", by: answers-default-bearer}
