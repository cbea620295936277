version: 1
cases:
  - id: 38.523-1/9.1.5.1.14
    title: "Initial registration / Rejected / Congestion / Abnormal / T3346"
    read: title
    rules:
      - {is: 24.501/5.5.1.2.5/reject-22-waits, with: 'ue.procedure == "attach"'}
