version: 1
cases:
  - id: 36.523-1/9.2.3.1.1
    title: "Normal tracking area update / accepted"
    read: title
    rules:
      - {is: 24.301/5.5.3.2.2/updates-with-guti, with: 'ue.lte_normal'}
      - {is: 24.301/5.5.3.2.2/update-last-visited-tai, with: 'ue.lte_normal'}
      - {is: 24.301/5.5.3.2.4/completes-update, with: 'ue.lte_normal and ue.procedure == "update"'}
      - {is: 24.301/5.5.3.2.2/updates-before-service, with: 'ue.state == "EMM-REGISTERED.NORMAL-SERVICE" and not (ue.connected ?? false)'}
