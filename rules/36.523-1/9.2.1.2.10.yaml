version: 1
cases:
  - id: 36.523-1/9.2.1.2.10
    title: Combined attach / Rejected / Tracking area not allowed
    read: steps
    with: ue.lte_combined
    rules:
      - 24.301/5.5.1.2.5/reject-12-stays-away
      - 24.301/5.5.1.2.5/reject-12-stays-put
      - 24.301/5.5.1.2.5/reject-12-fresh-attach
      - {is: 24.301/5.2.2.3.1/starts-after-restart, since: {message: ATTACH REJECT, cause: 12}}
    checks:
      - {step: "6, 8", that: No attach on any cell of the forbidden TA, by: reject-12-stays-away}
      - {step: "6", that: No attach on a weaker cell of another TA, by: reject-12-stays-put}
      - {step: "11", that: Attach with the IMSI in that TA after a restart, by: [starts-after-restart, reject-12-fresh-attach]}
