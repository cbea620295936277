version: 1
cases:
  - id: 38.523-1/9.1.13.2
    title: "NSSRG / Generic UE configuration update"
    read: title
