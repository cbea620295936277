version: 1
cases:
  - id: 36.523-1/10.8.1
    title: "UE requested bearer resource modification accepted by the network / New EPS bearer context"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/6.3.2/valid-session-request, with: 'msg.name == "BEARER RESOURCE MODIFICATION REQUEST"'}
      - {is: 24.301/6.4.2.3/answers-dedicated-bearer, with: 'msg.answers == "BEARER RESOURCE MODIFICATION REQUEST"'}
    checks:
      - {step: "2", that: "The request has a PTI and no bearer identity", by: valid-session-request}
      - {step: "4", that: "The dedicated bearer is accepted, without a PTI", by: answers-dedicated-bearer}
