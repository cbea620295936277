version: 1
cases:
  - id: 36.523-1/9.2.3.1.11
    title: "Normal tracking area update / rejected / illegal ME"
    read: title
    rules:
      - {is: 24.301/5.5.3.2.5/reject-6-no-retry, with: 'ue.lte_normal'}
      - {is: 24.301/5.5.3.2.5/reject-6-fresh-attach, with: 'ue.lte_normal'}
