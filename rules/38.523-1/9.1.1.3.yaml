version: 1
cases:
  - id: 38.523-1/9.1.1.3
    title: "EAP based primary authentication and key agreement / EAP message transport / Abnormal"
    read: title
