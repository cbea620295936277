version: 1
cases:
  - id: 38.523-1/9.1.11.1
    title: "SNPN / Initial registration / Rejected / Temporarily not authorized for this SNPN"
    read: steps
    checks:
      - {step: "18, 31", that: No request in the refused SNPN, missing: No rule follows the lists of forbidden SNPNs}
      - {step: 20, that: Registration with the SUCI in the other SNPN, missing: No rule follows the lists of forbidden SNPNs}
      - {step: 35, that: Registration with the SUCI there after a power cycle, missing: No rule follows the lists of forbidden SNPNs}
