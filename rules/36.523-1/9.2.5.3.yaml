version: 1
cases:
  - id: 36.523-1/9.2.5.3
    title: "RACS /Handling of delete indication for NW assigned UE radio capability ID"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/5.3.20/offers-capability-id, with: ue.bench}
      - 24.301/5.3.20/updates-after-deletion
      - {is: 24.301/5.3.20/no-stale-capability-id, with: ue.capability_id == "deleted", optional: true}
    checks:
      - {step: "2, 20", that: The request says that a radio capability ID is available, by: offers-capability-id}
      - {step: "15A, 23A", that: "An update after the deletion, without the deleted ID", by: [updates-after-deletion, no-stale-capability-id]}
