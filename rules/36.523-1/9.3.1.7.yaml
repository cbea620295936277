version: 1
cases:
  - id: 36.523-1/9.3.1.7
    title: "Service Request / Rejected / UE identity cannot be derived by the network"
    read: steps
    with: ue.lte
    rules:
      - 24.301/5.6.1.5/reject-9-fresh-attach
    checks:
      - {step: 4, that: "An attach with the IMSI, no key set and no last visited TAI", by: reject-9-fresh-attach}
