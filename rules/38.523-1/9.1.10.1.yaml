version: 1
cases:
  - id: 38.523-1/9.1.10.1
    title: "NSSAA / EAP message transport / Success"
    read: title
