version: 1
cases:
  - id: 38.523-1/9.1.10.6
    title: "NSSAA / UE configuration update / Rejected NSSAI"
    read: title
