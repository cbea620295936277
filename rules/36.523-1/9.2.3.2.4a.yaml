version: 1
cases:
  - id: 36.523-1/9.2.3.2.4a
    title: "Combined tracking area update / Successful for EPS services only / Congestion"
    read: title
    rules:
      - {is: 24.301/5.5.3.3.4.3/cause-22-retries, with: 'ue.lte_combined'}
