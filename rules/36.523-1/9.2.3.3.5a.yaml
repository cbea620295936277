version: 1
cases:
  - id: 36.523-1/9.2.3.3.5a
    title: "Periodic location update"
    read: steps
    checks:
      - {step: after 28, that: The UE makes its periodic location update, unseen: Every check is on 2G or 3G}
