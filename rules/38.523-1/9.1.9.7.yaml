version: 1
cases:
  - id: 38.523-1/9.1.9.7
    title: "RACS / Inter-system mobility registration update / Handling of UE radio capability ID"
    read: steps
    rules:
      - {is: 24.501/4.16/announces-racs, with: 'has("UE status")'}
    checks:
      - {step: 2, that: The update from LTE with an ID has the RACS bit, by: announces-racs}
      - {step: 2, that: It has the ID and the identities that the UE got on LTE, missing: What the UE holds is forgotten when it changes system}
      - {step: 4, that: The update from NR says that an ID is available, missing: What the UE holds is forgotten when it changes system}
