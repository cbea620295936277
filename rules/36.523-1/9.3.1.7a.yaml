version: 1
cases:
  - id: 36.523-1/9.3.1.7a
    title: "Service Request / Rejected / UE implicitly detached"
    read: steps
    with: ue.lte
    rules:
      - 24.301/5.6.1.5/reject-10-attaches
      - {is: 24.301/4.4.2.3/protects-request, since: {message: SERVICE REJECT, cause: 10}}
    checks:
      - {step: 4, that: "A protected attach with the GUTI, the key set and the last visited TAI held", by: [reject-10-attaches, protects-request]}
