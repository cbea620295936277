version: 1
cases:
  - id: 36.523-1/9.2.1.1.12
    title: Attach / Rejected / EPS services not allowed
    read: steps
    with: ue.lte_normal
    rules:
      - 24.301/5.5.1.2.5/reject-7-no-retry
    checks:
      - {step: "7, 9", that: "No attach in another TA, even if the user asks", by: reject-7-no-retry}
      - {step: "10", that: No attach for packet service on 2G or 3G, unseen: It happens on 2G or 3G}
      - {step: "11a2, 11a4", that: No attach in another PLMN, by: reject-7-no-retry}
