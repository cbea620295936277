version: 1
cases:
  - id: 36.523-1/9.2.3.2.2
    title: "Combined tracking area update / Successful for EPS services only / IMSI unknown in HSS"
    read: title
    rules:
      - {is: 24.301/5.5.3.3.4.3/cause-2-no-combined-update, as: no-combined-update}
