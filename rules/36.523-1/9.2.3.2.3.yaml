version: 1
cases:
  - id: 36.523-1/9.2.3.2.3
    title: "Combined tracking area update / successful for EPS services only / MSC temporarily not reachable"
    read: title
    rules:
      - {is: 24.301/5.5.3.3.4.3/cause-16-retries, with: 'ue.lte_combined'}
      - {is: 24.301/5.5.3.3.4.3/cause-17-retries, with: 'ue.lte_combined'}
