version: 1
cases:
  - id: 38.523-1/9.1.10.2
    title: "NSSAA / EAP message transport / Abnormal"
    read: title
