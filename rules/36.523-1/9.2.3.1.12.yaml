version: 1
cases:
  - id: 36.523-1/9.2.3.1.12
    title: "Normal tracking area update / rejected / EPS service not allowed"
    read: title
    rules:
      - {is: 24.301/5.5.3.2.5/reject-7-no-retry, with: 'ue.lte_normal'}
      - {is: 24.301/5.5.3.2.5/reject-7-fresh-attach, with: 'ue.lte_normal'}
