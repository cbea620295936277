version: 1
cases:
  - id: 38.523-1/9.1.9.7
    title: "RACS / Inter-system mobility registration update / Handling of UE radio capability ID"
    read: title
