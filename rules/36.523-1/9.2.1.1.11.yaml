version: 1
cases:
  - id: 36.523-1/9.2.1.1.11
    title: "Attach / Rejected / EPS services and non-EPS services not allowed"
    read: title
    rules:
      - {is: 24.301/5.5.1.2.5/reject-8-no-retry, with: 'ue.lte_normal'}
      - {is: 24.301/5.5.1.2.5/reject-8-fresh-attach, with: 'ue.lte_normal'}
