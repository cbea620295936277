version: 1
cases:
  - id: 36.523-1/9.2.3.2.1b
    title: "Combined tracking area update / Success / SMS only"
    read: title
    rules:
      - {is: 24.301/5.5.3.3.4.2/sms-only, with: 'ue.lte_combined'}
