version: 1
cases:
  - id: 36.523-1/9.2.1.1.22
    title: Attach / Abnormal case / Unsuccessful attach after 5 attempts
    read: steps
    with: ue.lte_normal and ue.failure in ["no-answer", "released"]
    rules:
      - 24.301/5.5.1.2.6/waits-t3411
      - 24.301/5.5.1.2.6/retries-after-t3411
      - 24.301/5.5.1.2.6/waits-t3402
      - 24.301/5.5.1.2.6/retries-after-t3402
      - 24.301/5.5.1.2.6/identities-after-five
    checks:
      - {step: "3A, 4", that: An unanswered attach comes again when T3410 and T3411 have ended, by: [waits-t3411, retries-after-t3411]}
      - {step: "7", that: After a release it comes again when T3411 has ended, by: [waits-t3411, retries-after-t3411]}
      - {step: "14", that: "After the fifth failure it comes when T3402 has ended, with the IMSI", by: [waits-t3402, retries-after-t3402, identities-after-five]}
