version: 1
cases:
  - id: 36.523-1/9.2.5.3
    title: "RACS /Handling of delete indication for NW assigned UE radio capability ID"
    read: title
