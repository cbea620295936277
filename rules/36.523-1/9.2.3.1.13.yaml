version: 1
cases:
  - id: 36.523-1/9.2.3.1.13
    title: "Normal tracking area update / rejected / UE identity cannot be derived by the network"
    read: steps
    with: ue.lte_normal
    rules:
      - 24.301/5.5.3.2.5/reject-9-fresh-attach
    checks:
      - {step: 5, that: An attach with the IMSI and no last visited TAI, by: reject-9-fresh-attach}
