version: 1
cases:
  - id: 36.523-1/10.8.5
    title: "UE requested bearer resource modification / BEARER RESOURCE MODIFICATION REJECT message including cause #43 \"invalid EPS bearer identity\""
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/7.3.2/refuses-dead-bearer, since: {message: BEARER RESOURCE MODIFICATION REJECT, cause: 43}}
    checks:
      - {step: "5", that: "A modification of the dropped bearer is refused with #43", by: refuses-dead-bearer}
