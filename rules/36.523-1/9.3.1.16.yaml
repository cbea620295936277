version: 1
cases:
  - id: 36.523-1/9.3.1.16
    title: "Service request / Abnormal case / Switch off"
    read: title
    rules:
      - {is: 24.301/5.5.2.2.1/detach-identity, as: detach-during-service-identity, with: 'ue.lte and ue.procedure == "service"'}
