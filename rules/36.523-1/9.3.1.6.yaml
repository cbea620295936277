version: 1
cases:
  - id: 36.523-1/9.3.1.6
    title: "Service Request / Rejected / EPS services not allowed"
    read: title
    rules:
      - {is: 24.301/5.6.1.5/reject-7-no-retry, with: 'ue.lte'}
      - {is: 24.301/5.6.1.5/reject-7-fresh-attach, with: 'ue.lte'}
