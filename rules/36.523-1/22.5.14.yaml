version: 1
cases:
  - id: 36.523-1/22.5.14
    title: "NB-IoT / Attach / Rejected / Tracking Area not allowed / Roaming not allowed in this tracking area / No suitable cells in tracking area"
    read: steps
    with: ue.nb_iot
    watch: 30s
    rules:
      - 24.301/5.5.1.2.5/reject-12-stays-away
      - 24.301/5.5.1.2.5/reject-12-stays-put
      - 24.301/5.5.1.2.5/reject-12-fresh-attach
      - 24.301/5.5.1.2.5/reject-12-moves-on
      - 24.301/5.5.1.2.5/reject-13-stays-away
      - 24.301/5.5.1.2.5/reject-13-fresh-attach
      - 24.301/5.5.1.2.5/reject-13-moves-on
      - 24.301/5.5.1.2.5/reject-15-stays-away
      - 24.301/5.5.1.2.5/reject-15-fresh-attach
      - 24.301/5.5.1.2.5/reject-15-moves-on
      - {is: 24.301/5.2.2.3.1/starts-after-restart, since: {message: ATTACH REJECT, cause: [12, 13, 15]}}
    checks:
      - {step: "6, 8", that: "After #12, no attach on the rejecting cell nor on a weaker one", by: [reject-12-stays-away, reject-12-stays-put]}
      - {step: 10, that: Attach with the IMSI once the best cell is in an allowed TA, by: [reject-12-moves-on, reject-12-fresh-attach]}
      - {step: 14, that: No attach in either forbidden TA, by: reject-12-stays-away}
      - {step: 18, that: "After a power cycle, attach with the IMSI in the TA that #12 forbade", by: [starts-after-restart, reject-12-fresh-attach]}
      - {step: "35, 37, 42", that: "After #13, no attach in a forbidden TA", by: reject-13-stays-away}
      - {step: "39, 49", that: "Attach with the IMSI in another TA, and in the home PLMN", by: [reject-13-moves-on, reject-13-fresh-attach]}
      - {step: "67, 69, 81", that: "After #15, no attach on any cell of a forbidden TA", by: reject-15-stays-away}
      - {step: 77, that: Attach with the IMSI in another TA of the PLMN, by: [reject-15-moves-on, reject-15-fresh-attach]}
      - {step: 84, that: "After a power cycle, attach with the IMSI in the TA that #15 forbade", by: [starts-after-restart, reject-15-fresh-attach]}
