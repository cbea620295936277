version: 1
cases:
  - id: 36.523-1/9.3.2.2
    title: "Paging for CS fallback / Idle mode"
    read: title
    rules:
      - {is: 24.301/5.6.2.3.1/answers-cs-paging, with: 'ue.state == "EMM-REGISTERED.NORMAL-SERVICE" and ue.combined and not ue.sms_only'}
