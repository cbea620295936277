version: 1
cases:
  - id: 36.523-1/9.1.2.4
    title: "Authentication not accepted by the UE / MAC code failure"
    read: title
    rules:
      - {is: 24.301/5.4.2.6/refuses-false-challenge}
