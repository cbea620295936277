version: 1
cases:
  - id: 36.523-1/9.2.1.1.27
    title: Attach / Abnormal case / Network reject with Extended Wait Timer
    read: steps
    with: ue.lte
    rules:
      - 24.301/5.5.1.2.6/extended-wait
      - {is: 24.301/5.5.1.2.2/attaches-with-guti, since: &wait {message: RELEASE, if: release.wait > "0s" and ue.procedure == "attach"}}
      - {is: 24.301/5.5.1.2.2/last-visited-tai, since: *wait}
    checks:
      - {step: "2", that: The request says that the UE has low priority, unseen: No trace shows that the USIM configures this}
      - {step: "5", that: The same attach comes again when the wait time has ended, by: [extended-wait, attaches-with-guti, last-visited-tai]}
