version: 1
cases:
  - id: 38.523-1/9.1.11.1
    title: "SNPN / Initial registration / Rejected / Temporarily not authorized for this SNPN"
    read: steps
    rules:
      - 24.501/5.5.1.2.5/reject-74-stays-away
    checks:
      - {step: 18, that: No request in the refused SNPN, by: reject-74-stays-away}
      - {step: 20, that: Registration with the SUCI in the other SNPN, missing: What the UE holds is forgotten when it changes SNPN}
      - {step: 31, that: No request in the first SNPN after the second has refused, missing: What the UE holds is forgotten when it changes SNPN}
      - {step: 35, that: Registration with the SUCI there after a power cycle, missing: What the UE holds is forgotten when it changes SNPN}
