version: 1
cases:
  - id: 36.523-1/9.2.3.2.17
    title: "Combined tracking area update / Abnormal case / handling of the EPS tracking area updating attempt counter"
    read: steps
    with: ue.lte_combined
    rules:
      - 24.301/5.5.3.2.6/waits-t3411
      - 24.301/5.5.3.2.6/retries-after-t3411
      - 24.301/5.5.3.2.6/waits-t3402
      - 24.301/5.5.3.2.6/retries-after-t3402
      - 24.301/5.5.3.2.6/identities-after-five
      - {is: 24.301/5.5.3.2.2/updates-with-guti, with: ue.bench and msg.name == "TAU REQUEST"}
      - {is: 24.301/5.5.3.2.2/update-last-visited-tai, with: ue.bench and msg.name == "TAU REQUEST"}
      - {is: 24.301/5.5.1.3.2/gives-lai, with: ue.bench and msg.name == "TAU REQUEST"}
    checks:
      - {step: "2, 4, 6, 8, 10", that: "The combined update has the GUTI, the last visited TAI and the LAI held", by: [updates-with-guti, update-last-visited-tai, gives-lai]}
      - {step: "4, 6, 8, 10", that: An unanswered one is repeated when T3430 and T3411 have ended, by: [waits-t3411, retries-after-t3411]}
      - {step: 13, that: "After the fifth, the next when T3402 ends", by: [waits-t3402, retries-after-t3402]}
      - {step: 13, that: "It has the GUTI, no LAI and no TMSI", by: identities-after-five}
