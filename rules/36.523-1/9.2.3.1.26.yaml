version: 1
cases:
  - id: 36.523-1/9.2.3.1.26
    title: "Normal tracking area update / Abnormal case / TRACKING AREA UPDATE REJECT"
    read: steps
    with: ue.lte_normal
    rules:
      - 24.301/5.5.3.2.6/protocol-error-waits
      - {is: 24.301/5.5.3.2.6/waits-t3411, with: 'ue.failure == "rejected" and ue.failure_cause in [95, 96, 97, 99, 111]', optional: true}
    checks:
      - {step: "5, 12, 19, 26, 33", that: "After #95, #96, #97, #99 or #111, a normal update when T3402 ends and not before", by: [protocol-error-waits, waits-t3411]}
