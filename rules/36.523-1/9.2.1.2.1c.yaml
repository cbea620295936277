version: 1
cases:
  - id: 36.523-1/9.2.1.2.1c
    title: Combined attach procedure / Success / CS Fallback not preferred
    read: steps
    with: ue.lte_combined
    rules:
      - {is: 24.301/5.2.2.3.1/starts-after-restart, since: {message: ATTACH ACCEPT, if: 'ue.bench and not msg.sms_only and (bit("Additional update result", 1, 1) ?? false)'}}
    checks:
      - {step: "13", that: A voice-centric UE leaves LTE, unseen: It happens on 3G}
      - {step: "15", that: It attaches on LTE again after a restart, by: starts-after-restart}
