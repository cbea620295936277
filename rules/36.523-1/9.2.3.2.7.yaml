version: 1
cases:
  - id: 36.523-1/9.2.3.2.7
    title: "Combined tracking area update / Rejected / EPS services and non-EPS services not allowed"
    read: title
    rules:
      - {is: 24.301/5.5.3.2.5/reject-8-no-retry, with: 'ue.lte_combined'}
      - {is: 24.301/5.5.3.2.5/reject-8-fresh-attach, with: 'ue.lte_combined'}
