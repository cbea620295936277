version: 1
cases:
  - id: 36.523-1/9.2.1.2.8
    title: Combined attach / rejected / EPS services not allowed
    read: steps
    with: ue.lte_combined
    rules:
      - 24.301/5.5.1.2.5/reject-7-no-retry
    checks:
      - {step: "6", that: The UE keeps CS service and asks for no packet service, unseen: It happens on 2G or 3G}
      - {step: "8", that: No attach in either TA, by: reject-7-no-retry}
