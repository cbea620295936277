version: 1
cases:
  - id: 38.523-1/9.1.9.4
    title: "RACS / USIM change / Handling of URCID"
    read: title
