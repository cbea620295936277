version: 1
cases:
  - id: 38.523-1/9.1.11.2
    title: "SNPN / Initial registration / Rejected / Permanently not authorized for this SNPN"
    read: steps
    checks:
      - {step: 16, that: No request in the refused SNPN, missing: No rule follows the lists of forbidden SNPNs}
      - {step: 18, that: Registration with the SUCI after a manual selection, missing: No rule follows the lists of forbidden SNPNs}
