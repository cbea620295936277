version: 1
cases:
  - id: 36.523-1/9.3.1.4
    title: "Service Request / Rejected / IMSI invalid"
    read: title
    rules:
      - {is: 24.301/5.6.1.5/reject-3-no-retry, with: 'ue.lte'}
      - {is: 24.301/5.6.1.5/reject-3-fresh-attach, with: 'ue.lte'}
