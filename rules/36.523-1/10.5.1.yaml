version: 1
cases:
  - id: 36.523-1/10.5.1
    title: "UE requested PDN connectivity accepted by the network"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/D.1/service-cause, since: {message: ATTACH ACCEPT, if: ue.bench}}
      - {is: 24.301/6.3.2/valid-session-request, with: 'msg.name == "PDN CONNECTIVITY REQUEST"'}
      - 24.301/6.4.1.3/answers-default-bearer
      - {is: 24.301/6.4.2.3/answers-dedicated-bearer, since: {message: PDN CONNECTIVITY REQUEST, if: not msg.with_attach}}
    checks:
      - {step: "1A", that: "The connection is opened for data", by: service-cause}
      - {step: "2", that: "The request has a PTI and no bearer identity", by: valid-session-request}
      - {step: "2", that: "It names the APN that the user asked for", unseen: What the user asked for shows in no trace}
      - {step: "4", that: "Both bearers are accepted, without a PTI", by: [answers-default-bearer, answers-dedicated-bearer]}
