version: 1
cases:
  - id: 36.523-1/9.2.3.1.20a
    title: "Normal tracking area update / Rejected / Congestion"
    read: title
    rules:
      - {is: 24.301/5.5.3.2.5/reject-22-waits, with: 'ue.lte_normal'}
