version: 1
cases:
  - id: 36.523-1/9.2.3.2.13
    title: "Combined tracking area update / Rejected / Roaming not allowed in this tracking area"
    read: steps
    with: ue.lte_combined
    rules:
      - 24.301/5.5.3.2.5/reject-13-updates-elsewhere
      - {is: 24.301/5.5.3.2.5/reject-13-stays-away, optional: true}
      - 24.301/5.5.3.3.5/reject-13-imsi-attach
    checks:
      - {step: "7, 13", that: "An update with IMSI attach in another TA, and then in the home PLMN, and none in a forbidden TA", by: [reject-13-updates-elsewhere, reject-13-imsi-attach, reject-13-stays-away]}
      - {step: 11, that: What the UE does on 2G or 3G, unseen: It happens on 2G or 3G}
