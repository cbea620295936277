version: 1
cases:
  - id: 36.523-1/9.3.1.5
    title: "Service Request / Rejected / Illegal ME"
    read: steps
    with: ue.lte
    rules:
      - 24.301/5.6.1.5/reject-6-no-retry
      - 24.301/5.6.1.5/reject-6-fresh-attach
      - {is: 24.301/5.2.2.3.1/starts-after-restart, since: {message: SERVICE REJECT, cause: 6}}
    checks:
      - {step: 6, that: No attach in another TA, by: reject-6-no-retry}
      - {step: 6Aa1-6Aa3, that: A UE that has 2G or 3G does not register there, unseen: That branch is on 2G or 3G}
      - {step: 13, that: "After a power cycle, an attach with the IMSI, no key set and no last visited TAI", by: [starts-after-restart, reject-6-fresh-attach]}
