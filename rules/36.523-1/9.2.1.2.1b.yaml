version: 1
cases:
  - id: 36.523-1/9.2.1.2.1b
    title: Combined attach / Success / SMS only
    read: steps
    with: ue.lte_combined
    watch: 5s
    rules:
      - {is: 24.301/5.5.1.3.4.2/sms-only, optional: true}
      - {is: 24.301/5.6.2.2.1/answers-paging, since: &accept {message: ATTACH ACCEPT, if: 'msg.sms_only ?? false'}, optional: true}
      - {is: 24.301/5.6.1.2/service-identity, since: *accept, optional: true}
    checks:
      - {step: 11a, that: A voice-centric UE leaves LTE, unseen: It happens on 2G or 3G}
      - {step: 11b2, that: A data-centric UE stays and answers paging, by: [answers-paging, service-identity]}
      - {step: 11b3a2, that: A call starts no CS fallback, by: sms-only}
      - {step: 11b3a2, that: Nor does it start an IMS session, unseen: A service request for a call looks like one for data}
