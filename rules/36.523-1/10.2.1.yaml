version: 1
cases:
  - id: 36.523-1/10.2.1
    title: "Dedicated EPS bearer context activation / Success"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/6.4.2.3/answers-dedicated-bearer, with: msg.pti == 0}
      - {is: 24.301/6.3.2/answers-for-that-bearer, with: 'msg.name == "ACTIVATE DEDICATED EPS BEARER CONTEXT ACCEPT"'}
      - {is: 24.301/6.4.3.3/answers-modification, since: {message: ACTIVATE DEDICATED EPS BEARER CONTEXT REQUEST}}
    checks:
      - {step: "4", that: "The dedicated bearer is accepted under its identity, without a PTI", by: [answers-dedicated-bearer, answers-for-that-bearer]}
      - {step: "5", that: "It is active, as the accept of a modification shows", by: answers-modification}
