version: 1
cases:
  - id: 36.523-1/9.3.1.12a
    title: "Extended service request / Rejected / CS domain temporarily not available"
    read: title
    rules:
      - {is: 24.301/5.6.1.5/waits-t3442}
