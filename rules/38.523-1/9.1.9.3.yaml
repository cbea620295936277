version: 1
cases:
  - id: 38.523-1/9.1.9.3
    title: "RACS / PLMN change within registration area / From NW assigned to Manufacturer assigned UE Radio Capability ID"
    read: steps
    rules:
      - 24.501/4.16/announces-racs
      - {is: 24.501/4.16/no-stale-capability-id, with: ue.capability_id == "other-plmn"}
    checks:
      - {step: "2, 7", that: The update with an ID has the RACS bit, by: announces-racs}
      - {step: "2, 7", that: The update has the manufacturer's ID, unseen: Only the UE's declaration says that it has one}
      - {step: 7, that: The first PLMN's ID is not used in its equivalent, by: no-stale-capability-id}
