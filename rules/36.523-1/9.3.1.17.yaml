version: 1
cases:
  - id: 36.523-1/9.3.1.17
    title: "Service request / Abnormal case / Procedure collision"
    read: steps
    with: ue.lte and ue.procedure == "service"
    rules:
      - 24.301/5.5.2.3.2/accepts-detach
      - 24.301/5.5.2.3.2/re-attaches
    checks:
      - {step: "4, 17", that: DETACH ACCEPT although a service request is pending, by: accepts-detach}
      - {step: 6, that: An attach with the GUTI and the key set held, by: re-attaches}
