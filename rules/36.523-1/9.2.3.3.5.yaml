version: 1
cases:
  - id: 36.523-1/9.2.3.3.5
    title: "Periodic Routing Area Update"
    read: title
