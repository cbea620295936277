version: 1
cases:
  - id: 38.523-1/9.1.9.4
    title: "RACS / USIM change / Handling of URCID"
    read: steps
    rules:
      - {is: 24.501/4.16/no-stale-capability-id, with: ue.capability_id == "other-usim"}
    checks:
      - {step: 3, that: "With another USIM, the UE does not give the ID that was assigned", by: no-stale-capability-id}
