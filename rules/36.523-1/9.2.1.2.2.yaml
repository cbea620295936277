version: 1
cases:
  - id: 36.523-1/9.2.1.2.2
    title: "Combined attach procedure / Success / EPS services only / IMSI unknown in HSS"
    read: title
    rules:
      - {is: 24.301/5.5.1.3.4.3/cause-2-no-combined-update, as: no-combined-update}
