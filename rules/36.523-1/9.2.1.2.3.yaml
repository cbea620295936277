version: 1
cases:
  - id: 36.523-1/9.2.1.2.3
    title: "Successful combined attach procedure / EPS services only / MSC temporarily not reachable"
    read: title
    rules:
      - {is: 24.301/5.5.1.3.4.3/cause-16-retries, with: 'ue.lte_combined'}
      - {is: 24.301/5.5.1.3.4.3/cause-17-retries, with: 'ue.lte_combined'}
