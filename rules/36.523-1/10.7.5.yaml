version: 1
cases:
  - id: 36.523-1/10.7.5
    title: "UE requested bearer resource allocation rejected with #43"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/7.3.2/refuses-dead-bearer, since: {message: BEARER RESOURCE ALLOCATION REJECT, cause: 43}}
    checks:
      - {step: "10", that: "A bearer that is linked to the dropped one is refused with #43", by: refuses-dead-bearer}
