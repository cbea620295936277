version: 1
cases:
  - id: 36.523-1/9.2.1.1.27
    title: "Attach / Abnormal case / Network reject with Extended Wait Timer"
    read: title
    rules:
      - {is: 24.301/5.5.1.2.6/extended-wait, with: 'ue.lte and ue.procedure == "attach"'}
