version: 1
cases:
  - id: 36.523-1/9.2.3.2.3
    title: "Combined tracking area update / successful for EPS services only / MSC temporarily not reachable"
    read: steps
    with: ue.lte_combined
    rules:
      - 24.301/5.5.3.3.4.3/cause-16-retries
      - 24.301/5.5.3.3.4.3/cause-17-retries
      - {is: 24.301/5.5.3.2.2/updates-with-guti, with: ue.bench}
    checks:
      - {step: 2, that: The combined update has the GUTI held, by: updates-with-guti}
      - {step: 9, that: "After #16 or #17, an update with IMSI attach each time that T3411 ends", by: [cause-16-retries, cause-17-retries]}
      - {step: 20a3, that: "After the fifth, a data-centric UE updates with IMSI attach when T3402 ends", by: [cause-16-retries, cause-17-retries]}
      - {step: 20b, that: Any other goes to 2G or 3G, unseen: It happens on 2G or 3G}
