version: 1
cases:
  - id: 38.523-1/9.1.9.1
    title: "RACS / Network assigned UE radio capability ID"
    read: steps
    rules:
      - 24.501/4.16/gives-capability-id
    checks:
      - {step: "2, 20", that: The request has the RACS bit and the ID last assigned, by: gives-capability-id}
