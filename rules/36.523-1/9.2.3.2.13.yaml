version: 1
cases:
  - id: 36.523-1/9.2.3.2.13
    title: "Combined tracking area update / Rejected / Roaming not allowed in this tracking area"
    read: title
    rules:
      - {is: 24.301/5.5.3.2.5/reject-13-stays-away, with: 'ue.lte_combined'}
      - {is: 24.301/5.5.3.2.5/reject-13-updates-elsewhere, with: 'ue.lte_combined'}
