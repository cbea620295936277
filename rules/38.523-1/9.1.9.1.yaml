version: 1
cases:
  - id: 38.523-1/9.1.9.1
    title: "RACS / Network assigned UE radio capability ID"
    read: title
