version: 1
cases:
  - id: 36.523-1/9.2.1.2.15
    title: Combined attach / Abnormal case / Handling of the EPS attach attempt counter
    read: steps
    with: ue.lte_combined
    rules:
      - 24.301/5.5.1.2.6/waits-t3411
      - 24.301/5.5.1.2.6/retries-after-t3411
      - {is: 24.301/5.2.2.3.1/starts-after-restart, with: ue.attempts >= 5 and ue.last_procedure == "attach", optional: true}
      - {is: 24.301/5.5.1.2.6/fresh-after-restart, as: identities-after-five, optional: true}
    checks:
      - {step: "5", that: An unanswered attach comes again when T3410 and T3411 have ended, by: [waits-t3411, retries-after-t3411]}
      - {step: "13", that: After the fifth failure the UE has deleted its identities for 2G and 3G, unseen: It happens on 2G or 3G}
      - {step: "27", that: "Attach after a restart, with the IMSI and without LAI or TMSI", by: [starts-after-restart, identities-after-five]}
