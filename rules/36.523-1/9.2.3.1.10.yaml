version: 1
each:
  - {number: 9.2.3.1.10, cause: 3, title: "Normal tracking area update / rejected / IMSI invalid"}
  - {number: 9.2.3.1.11, cause: 6, title: "Normal tracking area update / rejected / illegal ME"}
  - {number: 9.2.3.1.12, cause: 7, title: "Normal tracking area update / rejected / EPS service not allowed"}
cases:
  - id: 36.523-1/${number}
    title: ${title}
    read: steps
    with: ue.lte_normal
    rules:
      - 24.301/5.5.3.2.5/reject-${cause}-no-retry
      - 24.301/5.5.3.2.5/reject-${cause}-fresh-attach
      - {is: 24.301/5.2.2.3.1/starts-after-restart, since: {message: TAU REJECT, cause: "${cause}"}}
    checks:
      - {step: "6, 8, 10a, 12a", that: "No attach in another TA or PLMN, even if the user asks", by: "reject-${cause}-no-retry"}
      - {step: 14, that: No attach on 2G or 3G, unseen: It happens on 2G or 3G}
      - {step: 18, that: "After a restart, an attach with the IMSI", by: [starts-after-restart, "reject-${cause}-fresh-attach"]}
