version: 1
cases:
  - id: 38.523-1/9.1.13.1
    title: "NSSRG / Initial registration"
    read: title
