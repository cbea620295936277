version: 1
cases:
  - id: 38.523-1/9.1.5.2.2
    title: "Periodic registration update / Accepted"
    read: steps
    rules:
      - 24.501/5.3.7/periodic-not-early
      - 24.501/5.3.7/periodic-on-time
    checks:
      - {step: "23, 27", that: "A periodic update comes when the latest T3512 ends, and not before", by: [periodic-not-early, periodic-on-time]}
