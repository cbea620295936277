version: 1
cases:
  - id: 36.523-1/9.2.1.1.26
    title: "Attach / Abnormal case / Detach procedure collision"
    read: title
    rules:
      - {is: 24.301/5.5.2.3.2/accepts-detach, with: 'ue.lte and ue.procedure == "attach"'}
