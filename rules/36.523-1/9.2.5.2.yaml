version: 1
cases:
  - id: 36.523-1/9.2.5.2
    title: "RACS / USIM change / Handling of URCID"
    read: title
