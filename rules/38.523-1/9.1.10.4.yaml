version: 1
cases:
  - id: 38.523-1/9.1.10.4
    title: "NSSAA / Initial registration / Reject"
    read: title
