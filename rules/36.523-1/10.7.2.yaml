version: 1
cases:
  - id: 36.523-1/10.7.2
    title: "UE requested bearer resource allocation accepted by the network / Existing EPS bearer context"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/6.3.2/valid-session-request, with: 'msg.name == "BEARER RESOURCE ALLOCATION REQUEST"'}
      - {is: 24.301/6.5/asks-about-live-bearer, with: 'msg.name == "BEARER RESOURCE ALLOCATION REQUEST"'}
      - {is: 24.301/6.4.3.3/answers-modification, with: 'msg.answers == "BEARER RESOURCE ALLOCATION REQUEST"'}
    checks:
      - {step: "3", that: "The request has a PTI, and names the default bearer", by: [valid-session-request, asks-about-live-bearer]}
      - {step: "5", that: "The modification is accepted, without a PTI", by: answers-modification}
