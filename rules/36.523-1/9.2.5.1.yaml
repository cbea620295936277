version: 1
cases:
  - id: 36.523-1/9.2.5.1
    title: "RACS / Network assigned UE radio capability ID"
    read: title
