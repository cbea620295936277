version: 1
cases:
  - id: 36.523-1/9.2.3.2.15
    title: "Combined tracking area update / Rejected / No suitable cells in tracking area"
    read: title
    rules:
      - {is: 24.301/5.5.3.2.5/reject-15-stays-away, with: 'ue.lte_combined'}
      - {is: 24.301/5.5.3.2.5/reject-15-updates-elsewhere, with: 'ue.lte_combined'}
