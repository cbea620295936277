version: 1
cases:
  - id: 36.523-1/9.2.3.2.4a
    title: "Combined tracking area update / Successful for EPS services only / Congestion"
    read: steps
    with: ue.lte_combined
    rules:
      - 24.301/5.5.3.3.4.3/cause-22-retries
      - {is: 24.301/5.5.3.2.4/completes-update, since: {message: TAU ACCEPT, cause: 22}}
    checks:
      - {step: 4, that: The update is completed, by: completes-update}
      - {step: 7, that: An update with IMSI attach when T3402 ends, by: cause-22-retries}
