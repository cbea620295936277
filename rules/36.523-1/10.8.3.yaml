version: 1
cases:
  - id: 36.523-1/10.8.3
    title: "UE requested bearer resource modification not accepted by the network"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/6.3.2/valid-session-request, with: 'msg.name == "BEARER RESOURCE MODIFICATION REQUEST"'}
      - {is: 24.301/7.3.1/refuses-spent-pti, since: {message: BEARER RESOURCE MODIFICATION REJECT}}
    checks:
      - {step: "2", that: "The request has a PTI and no bearer identity", by: valid-session-request}
      - {step: "5", that: "An activation under the spent PTI is refused with #47", by: refuses-spent-pti}
