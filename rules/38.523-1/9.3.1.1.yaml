version: 1
cases:
  - id: 38.523-1/9.3.1.1
    title: "Inter-system mobility registration update / Single-registration mode with N26 / 5GMM-IDLE / 5GC to EPC"
    read: title
