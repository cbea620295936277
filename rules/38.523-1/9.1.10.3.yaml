version: 1
cases:
  - id: 38.523-1/9.1.10.3
    title: "NSSAA / Initial registration / Rejected NSSAI, pending NSSAI"
    read: title
