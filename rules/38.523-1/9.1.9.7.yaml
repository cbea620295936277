version: 1
cases:
  - id: 38.523-1/9.1.9.7
    title: "RACS / Inter-system mobility registration update / Handling of UE radio capability ID"
    read: steps
    rules:
      - {is: 24.501/4.16/announces-racs, with: 'has("UE status")'}
      - 24.501/4.16/brings-capability-id
      - {is: 24.501/5.5.1.3.2/maps-guti, with: ue.capability_id == "held"}
      - {is: 24.501/5.5.1.3.2/adds-5g-guti, with: ue.capability_id == "held", optional: true}
      - {is: 24.301/5.3.20/offers-capability-id, with: ue.crosses_registered, optional: true}
    checks:
      - {step: 2, that: The update from LTE with an ID has the RACS bit, by: announces-racs}
      - {step: 2, that: It has the ID and the identities that the UE got on LTE, by: [brings-capability-id, maps-guti]}
      - {step: 2, that: It has the earlier 5G-GUTI as its additional one, by: adds-5g-guti}
      - {step: 4, that: The update from NR says that an ID is available, by: offers-capability-id}
