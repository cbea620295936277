version: 1
cases:
  - id: 36.523-1/9.2.1.1.23
    title: Attach / Abnormal case / Repeated rejects for network failures
    read: steps
    with: ue.lte_normal and ue.failure == "rejected"
    rules:
      - 24.301/5.5.1.2.6/waits-t3411
      - 24.301/5.5.1.2.6/retries-after-t3411
      - {is: 24.301/5.5.1.2.2/attaches-with-guti, since: &reject {message: ATTACH REJECT, cause: [17, 22]}}
      - {is: 24.301/5.5.1.2.2/last-visited-tai, since: *reject}
      - 24.301/5.5.1.2.6/waits-t3402
      - 24.301/5.5.1.2.6/retries-after-t3402
      - 24.301/5.5.1.2.6/identities-after-five
    checks:
      - {step: "6, 10, 14, 18", that: The attach comes again when T3411 has ended, by: [waits-t3411, retries-after-t3411]}
      - {step: "6, 10, 14", that: It has the same GUTI and last visited TAI, by: [attaches-with-guti, last-visited-tai]}
      - {step: "22", that: "After the fifth reject it comes when T3402 has ended, with the IMSI", by: [waits-t3402, retries-after-t3402, identities-after-five]}
