version: 1
cases:
  - id: 36.523-1/10.7.3
    title: "UE requested bearer resource allocation not accepted by the network"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/7.3.1/refuses-spent-pti, since: {message: BEARER RESOURCE ALLOCATION REJECT}}
    checks:
      - {step: "6", that: "An activation under the spent PTI is refused with #47", by: refuses-spent-pti}
