version: 1
cases:
  - id: 36.523-1/9.2.3.1.10
    title: "Normal tracking area update / rejected / IMSI invalid"
    read: title
    rules:
      - {is: 24.301/5.5.3.2.5/reject-3-no-retry, with: 'ue.lte_normal'}
      - {is: 24.301/5.5.3.2.5/reject-3-fresh-attach, with: 'ue.lte_normal'}
