version: 1
cases:
  - id: 38.523-1/9.1.12.4
    title: "NSAC / Generic UE configuration update / Rejected NSSAI"
    read: title
