version: 1
each:
  - {case: 9.2.1.2.5, cause: 3, title: Combined attach / Rejected / IMSI invalid}
  - {case: 9.2.1.2.6, cause: 6, title: Combined attach / rejected / Illegal ME}
  - {case: 9.2.1.2.7, cause: 8, title: Combined attach / Rejected / EPS services and non-EPS services not allowed}
cases:
  - id: 36.523-1/${case}
    title: ${title}
    read: steps
    with: ue.lte_combined
    rules:
      - 24.301/5.5.1.2.5/reject-${cause}-no-retry
      - 24.301/5.5.1.2.5/reject-${cause}-fresh-attach
      - {is: 24.301/5.2.2.3.1/starts-after-restart, since: {message: ATTACH REJECT, cause: "${cause}"}}
    checks:
      - {step: "7", that: No attach in another TA, by: "reject-${cause}-no-retry"}
      - {step: "9", that: No registration on 2G or 3G, unseen: It happens on 2G or 3G}
      - {step: "12", that: "Attach after a restart, with the IMSI and without LAI or TMSI", by: [starts-after-restart, "reject-${cause}-fresh-attach"]}
