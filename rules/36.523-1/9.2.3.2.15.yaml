version: 1
cases:
  - id: 36.523-1/9.2.3.2.15
    title: "Combined tracking area update / Rejected / No suitable cells in tracking area"
    read: steps
    with: ue.lte_combined
    rules:
      - 24.301/5.5.3.2.5/reject-15-updates-elsewhere
      - {is: 24.301/5.5.3.2.5/reject-15-stays-away, optional: true}
    checks:
      - {step: 5, that: "An update with IMSI attach in another TA, and none in the forbidden one", by: [reject-15-updates-elsewhere, reject-15-stays-away]}
