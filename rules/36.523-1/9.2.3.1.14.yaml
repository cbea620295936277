version: 1
cases:
  - id: 36.523-1/9.2.3.1.14
    title: "Normal tracking area update / Rejected / UE implicitly detached"
    read: steps
    with: ue.lte_normal
    rules:
      - 24.301/5.5.3.2.5/reject-10-attaches
    checks:
      - {step: 4, that: "An attach with the GUTI, the key set and the last visited TAI held", by: reject-10-attaches}
