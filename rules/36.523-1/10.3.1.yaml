version: 1
cases:
  - id: 36.523-1/10.3.1
    title: "EPS bearer context modification / Success"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/6.4.3.3/answers-modification, with: msg.pti == 0}
      - {is: 24.301/6.3.2/answers-for-that-bearer, with: 'msg.name == "MODIFY EPS BEARER CONTEXT ACCEPT"'}
    checks:
      - {step: "2", that: "The modification is accepted under its identity, without a PTI", by: [answers-modification, answers-for-that-bearer]}
      - {step: "5", that: "A packet takes the new filter", unseen: User data is not read}
