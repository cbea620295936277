version: 1
cases:
  - id: 36.523-1/9.2.1.2.8
    title: "Combined attach / rejected / EPS services not allowed"
    read: title
    rules:
      - {is: 24.301/5.5.1.2.5/reject-7-no-retry, with: 'ue.lte_combined'}
      - {is: 24.301/5.5.1.2.5/reject-7-fresh-attach, with: 'ue.lte_combined'}
