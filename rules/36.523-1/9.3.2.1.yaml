version: 1
cases:
  - id: 36.523-1/9.3.2.1
    title: "Paging procedure"
    read: title
    rules:
      - {is: 24.301/5.6.2.2.1/answers-paging, with: 'ue.lte and ue.state == "EMM-REGISTERED.NORMAL-SERVICE" and not ue.connected and not (ue.power_saving ?? false)'}
