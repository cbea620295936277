version: 1
cases:
  - id: 38.523-1/9.1.6.2.1
    title: "Network-initiated de-registration / de-registration for 3GPP access / re-registration required"
    read: steps
    rules:
      - 24.501/5.5.2.3.2/registers-again
    checks:
      - {step: "2", that: The UE accepts the de-registration, by: registers-again}
      - {step: "6", that: It starts an initial registration with its key set, by: registers-again}
