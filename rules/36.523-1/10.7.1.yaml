version: 1
cases:
  - id: 36.523-1/10.7.1
    title: "UE requested bearer resource allocation accepted by the network / New EPS bearer context"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/6.3.2/valid-session-request, with: 'msg.name == "BEARER RESOURCE ALLOCATION REQUEST"'}
      - {is: 24.301/6.4.2.3/answers-dedicated-bearer, with: 'msg.answers == "BEARER RESOURCE ALLOCATION REQUEST"'}
    checks:
      - {step: "3", that: "The request has a PTI and no bearer identity", by: valid-session-request}
      - {step: "5", that: "The dedicated bearer is accepted, without a PTI", by: answers-dedicated-bearer}
