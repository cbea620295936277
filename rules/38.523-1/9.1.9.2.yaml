version: 1
cases:
  - id: 38.523-1/9.1.9.2
    title: "RACS / UE configuration update / UE radio capability ID"
    read: title
