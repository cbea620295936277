version: 1
cases:
  - id: 38.523-1/9.1.1.1
    title: "EAP based primary authentication and key agreement / EAP-AKA' related procedures"
    read: title
