version: 1
cases:
  - id: 36.523-1/9.3.1.5
    title: "Service Request / Rejected / Illegal ME"
    read: title
    rules:
      - {is: 24.301/5.6.1.5/reject-6-no-retry, with: 'ue.lte'}
      - {is: 24.301/5.6.1.5/reject-6-fresh-attach, with: 'ue.lte'}
