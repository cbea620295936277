version: 1
cases:
  - id: 36.523-1/9.2.3.2.9
    title: "Combined tracking area update / Rejected / UE identity cannot be derived by the network"
    read: steps
    with: ue.lte_combined
    rules:
      - 24.301/5.5.3.2.5/reject-9-fresh-attach
      - {is: 24.301/5.5.3.3.5/attaches-combined, with: msg.cause == 9}
    checks:
      - {step: 4, that: "A combined attach with the IMSI, KSI 7 and no last visited TAI", by: [reject-9-fresh-attach, attaches-combined]}
      - {step: 5a3, that: What the UE does on 2G or 3G, unseen: It happens on 2G or 3G}
