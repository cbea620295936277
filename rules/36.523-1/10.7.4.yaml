version: 1
cases:
  - id: 36.523-1/10.7.4
    title: "UE requested bearer resource allocation / Expiry of timer T3480"
    read: steps
    with: ue.lte
    rules:
      - 24.301/6.5.3.5/waits-t3480
      - 24.301/6.5.3.5/repeats-allocation
      - 24.301/6.5.3.5/gives-up-allocation
    checks:
      - {step: "5, 7, 9, 11", that: "The request comes again when T3480 ends", by: [waits-t3480, repeats-allocation]}
      - {step: "13", that: "No sixth transmission", by: gives-up-allocation}
