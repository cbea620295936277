version: 1
cases:
  - id: 38.523-1/9.1.5.2.2
    title: "Periodic registration update / Accepted"
    read: title
    rules:
      - {is: 24.501/5.3.7/periodic-not-early}
