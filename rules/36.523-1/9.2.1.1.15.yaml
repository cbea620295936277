version: 1
each:
  - {case: 9.2.1.1.15, twin: "", title: Attach / rejected / roaming not allowed in this tracking area}
  - {case: 9.2.1.1.15a, twin: 36.523-1/9.2.1.1.15, title: Attach / Rejected / Roaming not allowed in this tracking area / Single Frequency operation}
cases:
  - id: 36.523-1/${case}
    title: ${title}
    read: steps
    with: ue.lte_normal
    twin: ${twin}
    rules:
      - 24.301/5.5.1.2.5/reject-13-stays-away
      - 24.301/5.5.1.2.5/reject-13-fresh-attach
      - 24.301/5.5.1.2.5/reject-13-moves-on
      - {is: 24.301/5.2.2.3.1/starts-after-restart, since: {message: ATTACH REJECT, cause: 13}}
    checks:
      - {step: "6, 8, 12", that: "No attach in a forbidden TA, even if the user asks", by: reject-13-stays-away}
      - {step: "9, 19", that: "Attach with the IMSI in an allowed TA, of the same PLMN or at home", by: [reject-13-moves-on, reject-13-fresh-attach]}
      - {step: "16", that: Attach with the IMSI in the first TA after a restart, by: [starts-after-restart, reject-13-fresh-attach]}
