version: 1
cases:
  - id: 36.523-1/9.2.3.2.6
    title: "Combined tracking area update / Rejected / Illegal ME"
    read: title
    rules:
      - {is: 24.301/5.5.3.2.5/reject-6-no-retry, with: 'ue.lte_combined'}
      - {is: 24.301/5.5.3.2.5/reject-6-fresh-attach, with: 'ue.lte_combined'}
