version: 1
cases:
  - id: 36.523-1/9.2.5.2
    title: "RACS / USIM change / Handling of URCID"
    read: steps
    with: ue.lte_normal
    rules:
      - {is: 24.301/5.3.20/no-stale-capability-id, with: ue.capability_id == "other-usim"}
    checks:
      - {step: 4, that: "With another USIM, the UE does not give the ID that was assigned", by: no-stale-capability-id}
