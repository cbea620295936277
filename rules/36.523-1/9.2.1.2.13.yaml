version: 1
cases:
  - id: 36.523-1/9.2.1.2.13
    title: Combined attach / Rejected / No suitable cells in tracking area
    read: steps
    with: ue.lte_combined
    rules:
      - 24.301/5.5.1.2.5/reject-15-stays-away
      - 24.301/5.5.1.2.5/reject-15-fresh-attach
      - 24.301/5.5.1.2.5/reject-15-moves-on
      - 24.301/5.5.1.2.5/reject-15-keeps-plmn
      - {is: 24.301/5.2.2.3.1/starts-after-restart, since: {message: ATTACH REJECT, cause: 15}}
    checks:
      - {step: "7, 13", that: No attach on any cell of a forbidden TA, by: reject-15-stays-away}
      - {step: "9", that: Attach with the IMSI in an allowed TA of the same PLMN, by: [reject-15-moves-on, reject-15-keeps-plmn, reject-15-fresh-attach]}
      - {step: 14a1, that: The UE has deleted its identities for 2G and 3G, unseen: It happens on 2G or 3G}
      - {step: "18", that: "Attach in the first TA after a restart, with the IMSI and without LAI or TMSI", by: [starts-after-restart, reject-15-fresh-attach]}
