version: 1
cases:
  - id: 36.523-1/9.2.3.2.5
    title: "Combined tracking area update / Rejected / IMSI invalid"
    read: title
    rules:
      - {is: 24.301/5.5.3.2.5/reject-3-no-retry, with: 'ue.lte_combined'}
      - {is: 24.301/5.5.3.2.5/reject-3-fresh-attach, with: 'ue.lte_combined'}
