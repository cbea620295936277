version: 1
cases:
  - id: 36.523-1/9.2.1.1.11
    title: Attach / Rejected / EPS services and non-EPS services not allowed
    read: steps
    with: ue.lte_normal
    rules:
      - 24.301/5.5.1.2.5/reject-8-no-retry
      - 24.301/5.5.1.2.5/reject-8-fresh-attach
      - {is: 24.301/5.5.1.2.2/no-tmsi-status, with: msg.cause == 8}
      - {is: 24.301/5.2.2.3.1/starts-after-restart, since: {message: ATTACH REJECT, cause: 8}}
    checks:
      - {step: "7, 9", that: "No attach in another TA, even if the user asks", by: reject-8-no-retry}
      - {step: "11", that: No answer to paging, by: reject-8-no-retry}
      - {step: "12a2, 12a4", that: No attach in another PLMN, by: reject-8-no-retry}
      - {step: "19", that: "Attach after a restart, with the IMSI and nothing of the CS domain", by: [starts-after-restart, reject-8-fresh-attach, no-tmsi-status]}
      - {step: 21a1, that: No registration on 2G or 3G, unseen: It happens on 2G or 3G}
