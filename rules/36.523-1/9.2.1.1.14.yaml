version: 1
cases:
  - id: 36.523-1/9.2.1.1.14
    title: Attach / rejected / tracking area not allowed
    read: steps
    with: ue.lte_normal
    rules:
      - 24.301/5.5.1.2.5/reject-12-stays-away
      - 24.301/5.5.1.2.5/reject-12-stays-put
      - 24.301/5.5.1.2.5/reject-12-fresh-attach
      - 24.301/5.5.1.2.5/reject-12-moves-on
      - {is: 24.301/5.2.2.3.1/starts-after-restart, since: {message: ATTACH REJECT, cause: 12}}
    checks:
      - {step: "6, 8, 14", that: "No attach in a forbidden TA, even if the user asks", by: reject-12-stays-away}
      - {step: "6", that: No attach on a weaker cell of another TA, by: reject-12-stays-put}
      - {step: "10", that: Attach with the IMSI once the best cell is in an allowed TA, by: [reject-12-moves-on, reject-12-fresh-attach]}
      - {step: "19", that: Attach in the first TA after a restart, by: starts-after-restart}
