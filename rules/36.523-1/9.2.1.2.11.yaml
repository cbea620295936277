version: 1
cases:
  - id: 36.523-1/9.2.1.2.11
    title: Combined attach / Rejected / Roaming not allowed in this tracking area
    read: steps
    with: ue.lte_combined
    rules:
      - 24.301/5.5.1.2.5/reject-13-stays-away
      - 24.301/5.5.1.2.5/reject-13-fresh-attach
      - 24.301/5.5.1.2.5/reject-13-moves-on
      - {is: 24.301/5.2.2.3.1/starts-after-restart, since: {message: ATTACH REJECT, cause: 13}}
    checks:
      - {step: "6, 8, 13, 15", that: No attach on any cell of a forbidden TA, by: reject-13-stays-away}
      - {step: "10, 23", that: "Attach in an allowed TA, with the IMSI and without LAI or TMSI", by: [reject-13-moves-on, reject-13-fresh-attach]}
      - {step: "16", that: The UE has deleted its identities for 2G and 3G, unseen: It happens on 2G or 3G}
      - {step: "20", that: Attach likewise in the first TA after a restart, by: [starts-after-restart, reject-13-fresh-attach]}
