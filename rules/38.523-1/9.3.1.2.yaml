version: 1
cases:
  - id: 38.523-1/9.3.1.2
    title: "Inter-system mobility registration update / Single-registration mode with N26 / 5GMM-IDLE / EPC to 5GC"
    read: title
