version: 1
cases:
  - id: 36.523-1/10.9.1
    title: "Routing of uplink packets by TFT"
    read: steps
    checks:
      - {step: "2, 6, 8", that: "Each packet takes the bearer that its filter names", unseen: User data is not read}
