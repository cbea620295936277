version: 1
cases:
  - id: 36.523-1/9.3.2.2a
    title: "Paging for CS fallback / Connected mode"
    read: title
    rules:
      - {is: 24.301/5.6.2.3.1/answers-cs-notification, with: 'ue.state == "EMM-REGISTERED.NORMAL-SERVICE" and ue.combined and not ue.sms_only'}
