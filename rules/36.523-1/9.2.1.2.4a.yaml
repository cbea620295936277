version: 1
cases:
  - id: 36.523-1/9.2.1.2.4a
    title: "Successful combined attach procedure / EPS service only / Congestion"
    read: title
    rules:
      - {is: 24.301/5.5.1.3.4.3/cause-22-retries, with: 'ue.lte_combined'}
