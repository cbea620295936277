version: 1
cases:
  - id: 36.523-1/13.1.1
    title: "Activation and deactivation of additional data radio bearer in E-UTRA"
    read: steps
    checks:
      - {step: "6, 8, 13", that: "Packets return on the right bearer", unseen: User data is not read}
