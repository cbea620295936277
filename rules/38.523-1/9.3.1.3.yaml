version: 1
cases:
  - id: 38.523-1/9.3.1.3
    title: "Inter-system mobility and periodic registration update / Rejected / Single-registration mode with N26 / Handling of EPC relevant parameters"
    read: title
