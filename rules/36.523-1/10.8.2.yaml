version: 1
cases:
  - id: 36.523-1/10.8.2
    title: "UE requested bearer resource modification accepted by the network / Existing EPS bearer context"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/6.3.2/valid-session-request, with: 'msg.name == "BEARER RESOURCE MODIFICATION REQUEST"'}
      - {is: 24.301/6.4.3.3/answers-modification, with: 'msg.answers == "BEARER RESOURCE MODIFICATION REQUEST"'}
    checks:
      - {step: "2", that: "The request has a PTI and no bearer identity", by: valid-session-request}
      - {step: "4", that: "The modification is accepted, without a PTI", by: answers-modification}
