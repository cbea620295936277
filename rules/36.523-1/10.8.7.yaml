version: 1
cases:
  - id: 36.523-1/10.8.7
    title: "UE requested bearer resource modification / Expiry of timer T3481"
    read: steps
    with: ue.lte
    rules:
      - 24.301/6.5.4.5/waits-t3481
      - 24.301/6.5.4.5/repeats-modification
    checks:
      - {step: "4, 6, 8, 10", that: "The request comes again when T3481 ends", by: [waits-t3481, repeats-modification]}
