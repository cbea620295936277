version: 1
cases:
  - id: 36.523-1/9.2.3.1.20a
    title: "Normal tracking area update / Rejected / Congestion"
    read: steps
    with: ue.lte
    rules:
      - 24.301/5.5.3.2.5/reject-22-waits
      - 24.301/5.5.3.2.5/reject-22-retries
    checks:
      - {step: 5, that: No request while T3346 runs, by: reject-22-waits}
      - {step: 6, that: An update when it ends, by: reject-22-retries}
