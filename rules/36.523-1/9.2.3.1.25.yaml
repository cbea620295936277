version: 1
cases:
  - id: 36.523-1/9.2.3.1.25
    title: "Normal tracking area update / Abnormal case / Failure after 5 attempts due to no network response"
    read: steps
    with: ue.lte_normal and ue.failure != "rejected"
    rules:
      - 24.301/5.5.3.2.6/waits-t3402
      - 24.301/5.5.3.2.6/retries-after-t3402
      - 24.301/5.5.3.2.6/identities-after-five
      - {is: 24.301/5.5.3.2.6/retries-in-new-ta, with: ue.attempts >= 5}
      - {is: 24.301/5.5.3.2.2/update-last-visited-tai, with: ue.attempts >= 5}
    checks:
      - {step: 24, that: "After five unanswered updates, the next when T3402 ends", by: [waits-t3402, retries-after-t3402]}
      - {step: "24, 38", that: "It is a normal one, with the GUTI and the last visited TAI held", by: [identities-after-five, update-last-visited-tai]}
      - {step: 38, that: "In a new TA, an update without waiting for T3402", by: retries-in-new-ta}
