version: 1
cases:
  - id: 36.523-1/9.3.1.17
    title: "Service request / Abnormal case / Procedure collision"
    read: title
    rules:
      - {is: 24.301/5.5.2.3.2/accepts-detach, with: 'ue.lte and ue.procedure == "service"'}
