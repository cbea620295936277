version: 1
cases:
  - id: 38.523-1/9.1.5.1.3a
    title: "Initial registration / 5GS services / NSSAI handling / NSSAI storage"
    read: title
