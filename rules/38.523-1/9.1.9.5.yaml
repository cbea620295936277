version: 1
cases:
  - id: 38.523-1/9.1.9.5
    title: "RACS / Handling of delete indication for NW assigned UE radio capability ID"
    read: title
