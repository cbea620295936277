version: 1
cases:
  - id: 36.523-1/9.2.4.1.2
    title: "Attach & Normal tracking area update Procedure / Success / With and without Idle eDRX and PSM parameters"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/5.5.1.2.4/completes-attach, since: &asks {message: ATTACH REQUEST, if: '(has("T3324 value") and has("Extended DRX parameters")) ?? false'}}
      - {is: 24.301/5.5.3.2.4/completes-update, since: *asks}
      - {is: 24.301/5.6.2.2.1/answers-paging, since: *asks, optional: true}
      - {is: 24.301/5.6.2.2.1/answers-as-paged, since: *asks, optional: true}
      - {is: 24.301/5.6.1.2/service-identity, since: *asks}
      - {is: 24.301/5.3.11/sleeps, since: *asks, optional: true}
    checks:
      - {step: "13, 46", that: "ATTACH COMPLETE, with power saving mode granted or not", by: completes-attach}
      - {step: "18, 51", that: "A paging is answered as terminating access, with the key set held", by: [answers-paging, answers-as-paged, service-identity]}
      - {step: 27, that: TAU COMPLETE, by: completes-update}
      - {step: 30, that: No answer to paging once T3324 has ended, by: sleeps}
