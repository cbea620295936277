version: 1
cases:
  - id: 36.523-1/9.2.3.2.10
    title: "Combined tracking area update / Rejected / UE implicitly detached"
    read: steps
    with: ue.lte_combined
    rules:
      - 24.301/5.5.3.2.5/reject-10-attaches
      - {is: 24.301/5.5.3.3.5/attaches-combined, with: msg.cause == 10}
    checks:
      - {step: 4, that: A combined attach with the identities held, by: [reject-10-attaches, attaches-combined]}
