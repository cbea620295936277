version: 1
cases:
  - id: 36.523-1/9.2.1.2.4
    title: "Successful combined attach procedure / EPS services only / CS domain not available"
    read: title
    rules:
      - {is: 24.301/5.5.1.3.4.3/cause-18-no-combined-update, as: no-combined-update}
