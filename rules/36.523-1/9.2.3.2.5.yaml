version: 1
each:
  - {number: 9.2.3.2.5, cause: 3, title: "Combined tracking area update / Rejected / IMSI invalid"}
  - {number: 9.2.3.2.6, cause: 6, title: "Combined tracking area update / Rejected / Illegal ME"}
  - {number: 9.2.3.2.7, cause: 8, title: "Combined tracking area update / Rejected / EPS services and non-EPS services not allowed"}
cases:
  - id: 36.523-1/${number}
    title: ${title}
    read: steps
    with: ue.lte_combined
    watch: 27s
    rules:
      - 24.301/5.5.3.2.5/reject-${cause}-no-retry
      - 24.301/5.5.3.2.5/reject-${cause}-fresh-attach
      - {is: 24.301/5.5.3.3.5/attaches-combined, with: "msg.cause == ${cause}"}
      - {is: 24.301/5.2.2.3.1/starts-after-restart, since: {message: TAU REJECT, cause: "${cause}"}}
    checks:
      - {step: "6, 9", that: No attach in any TA, by: "reject-${cause}-no-retry"}
      - {step: 7a2, that: No attach on 2G or 3G, unseen: It happens on 2G or 3G}
      - {step: 12, that: "After a restart, a combined attach with the IMSI", by: [starts-after-restart, attaches-combined, "reject-${cause}-fresh-attach"]}
