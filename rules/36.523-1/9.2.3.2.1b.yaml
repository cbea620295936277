version: 1
cases:
  - id: 36.523-1/9.2.3.2.1b
    title: "Combined tracking area update / Success / SMS only"
    read: steps
    with: ue.lte_combined
    watch: 5s
    rules:
      - {is: 24.301/5.5.3.3.4.2/sms-only, optional: true}
      - {is: 24.301/5.6.2.2.1/answers-paging, since: {message: TAU ACCEPT, if: 'msg.sms_only ?? false'}, optional: true}
    checks:
      - {step: 4, that: A voice-centric UE goes to 2G or 3G, unseen: It happens on 2G or 3G}
      - {step: 6b2, that: "Any other stays, and answers a paging", by: answers-paging}
      - {step: 6b3a2, that: It asks for no CS fallback for a call, by: sms-only}
