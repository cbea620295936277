version: 1
cases:
  - id: 38.523-1/9.1.11.2
    title: "SNPN / Initial registration / Rejected / Permanently not authorized for this SNPN"
    read: steps
    rules:
      - 24.501/5.5.1.2.5/reject-75-stays-away
      - 24.501/5.5.1.2.5/reject-75-fresh-registration
    checks:
      - {step: 16, that: No request in the refused SNPN, by: reject-75-stays-away}
      - {step: 18, that: The registration after a manual selection has the SUCI, by: reject-75-fresh-registration}
      - {step: 18, that: The UE registers after that selection, missing: An actions file cannot name an SNPN}
