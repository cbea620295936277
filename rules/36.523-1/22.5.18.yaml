version: 1
cases:
  - id: 36.523-1/22.5.18
    title: "NB-IoT / Attach & Normal tracking area update Procedure / Success / without Idle eDRX parameters / With Idle eDRX parameters/ With and without Idle eDRX and PSM parameters"
    read: steps
    with: ue.nb_iot
    rules:
      - {is: 24.301/5.5.1.2.4/completes-attach, since: &asks {message: [ATTACH REQUEST, TAU REQUEST], if: 'ue.bench and has("Extended DRX parameters")'}}
      - {is: 24.301/5.5.3.2.4/completes-update, since: *asks}
      - {is: 24.301/5.6.2.2.1/answers-paging, since: *asks, optional: true}
      - {is: 24.301/5.3.11/sleeps, since: *asks, optional: true}
    checks:
      - {step: "15, 49, 84, 115", that: "ATTACH COMPLETE, whether or not the accept grants eDRX or PSM", by: completes-attach}
      - {step: "26, 59, 95", that: TAU COMPLETE likewise, by: completes-update}
      - {step: "21A, 32A, 55A, 65A, 90A, 120A", that: "The UE answers a paging, with and without eDRX", by: answers-paging}
      - {step: 98, that: No answer to paging once T3324 has ended, by: sleeps}
