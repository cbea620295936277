version: 1
cases:
  - id: 36.523-1/9.2.3.1.17
    title: "Normal tracking area update / Rejected / Roaming not allowed in this tracking area"
    read: steps
    with: ue.lte_normal
    rules:
      - 24.301/5.5.3.2.5/reject-13-updates-elsewhere
      - {is: 24.301/5.5.3.2.5/reject-13-stays-away, optional: true}
    checks:
      - {step: "7, 12a2", that: "An update with the same GUTI in another TA, and then in another PLMN, and none in a forbidden TA", by: [reject-13-updates-elsewhere, reject-13-stays-away]}
      - {step: 11, that: What the UE does on 2G or 3G, unseen: It happens on 2G or 3G}
