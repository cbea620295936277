version: 1
cases:
  - id: 36.523-1/9.3.1.6
    title: "Service Request / Rejected / EPS services not allowed"
    read: steps
    with: ue.lte
    rules:
      - 24.301/5.6.1.5/reject-7-no-retry
      - 24.301/5.6.1.5/reject-7-fresh-attach
      - {is: 24.301/5.2.2.3.1/starts-after-restart, since: {message: SERVICE REJECT, cause: 7}}
    checks:
      - {step: "5, 6", that: "No request, and no answer to paging", by: reject-7-no-retry}
      - {step: 7a1, that: A UE that has 2G or 3G does not attach there for packet services, unseen: That branch is on 2G or 3G}
      - {step: 11, that: "After a power cycle, an attach with the IMSI, no key set and no last visited TAI", by: [starts-after-restart, reject-7-fresh-attach]}
