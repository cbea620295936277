version: 1
cases:
  - id: 36.523-1/9.2.5.1
    title: "RACS / Network assigned UE radio capability ID"
    read: steps
    with: ue.lte_normal
    rules:
      - 24.301/5.3.20/offers-capability-id
      - 24.301/5.4.3.3/gives-capability-id
      - {is: 24.301/5.3.20/no-stale-capability-id, with: ue.capability_id == "other-plmn", optional: true}
    checks:
      - {step: "2, 18", that: The request says that a radio capability ID is available, by: offers-capability-id}
      - {step: "6, 20", that: SECURITY MODE COMPLETE has the ID last assigned, by: gives-capability-id}
      - {step: 25A, that: "In another PLMN, an ID that is offered is given, and is not the first PLMN's", by: [gives-capability-id, no-stale-capability-id]}
