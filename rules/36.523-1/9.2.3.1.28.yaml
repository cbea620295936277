version: 1
cases:
  - id: 36.523-1/9.2.3.1.28
    title: "Normal tracking area update / Abnormal case / Tracking area updating and detach procedure collision"
    read: title
    rules:
      - {is: 24.301/5.5.2.3.2/accepts-detach, with: 'ue.lte and ue.procedure == "update"'}
