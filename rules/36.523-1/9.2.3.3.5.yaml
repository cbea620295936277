version: 1
cases:
  - id: 36.523-1/9.2.3.3.5
    title: "Periodic Routing Area Update"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/5.6.2.2.1/answers-paging, since: {message: TAU ACCEPT, if: 'ue.bench and bit("EPS update result", 1, 3)'}, optional: true}
      - {is: 24.301/6.4.3.3/answers-modification, since: {message: TAU ACCEPT, if: 'ue.bench and bit("EPS update result", 1, 3)'}, optional: true}
    checks:
      - {step: 16, that: A modification is answered after T3312 has ended, by: answers-modification}
      - {step: 16, that: It is accepted, missing: A bearer that was set up on 3G is not known to be active}
      - {step: 20, that: A paging is answered, by: answers-paging}
      - {step: 21, that: The UE updates its routing area before T3323 ends, unseen: That is on 2G or 3G}
