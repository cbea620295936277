version: 1
cases:
  - id: 36.523-1/9.2.3.2.8
    title: "Combined tracking area update / rejected / EPS services not allowed"
    read: steps
    with: ue.lte_combined
    watch: 27s
    rules:
      - 24.301/5.5.3.2.5/reject-7-no-retry
    checks:
      - {step: "6, 8, 10, 12, 17", that: "No attach in another TA or PLMN, even if the user asks", by: reject-7-no-retry}
      - {step: 14a, that: What the UE does on 2G or 3G, unseen: It happens on 2G or 3G}
