version: 1
cases:
  - id: 36.523-1/22.5.16
    title: "NB-IoT / Normal tracking area update / Rejected / EPS service not allowed /EPS services not allowed in this PLMN"
    read: steps
    with: ue.nb_iot
    rules:
      - 24.301/5.5.3.2.5/reject-7-no-retry
      - 24.301/5.5.3.2.5/reject-7-fresh-attach
      - 24.301/5.5.3.2.5/reject-14-stays-away
      - 24.301/5.5.3.2.5/reject-14-fresh-attach
      - 24.301/5.5.3.2.5/reject-14-moves-on
      - {is: 24.301/5.2.2.3.1/starts-after-restart, since: {message: TAU REJECT, cause: [7, 14]}}
      - {is: 24.301/5.5.1.2.2/attaches-with-guti, since: &rejected {message: TAU REJECT, cause: 14}}
      - {is: 24.301/5.5.1.2.2/keeps-key-in-new-plmn, since: *rejected, optional: true}
    checks:
      - {step: "6, 8, 10, 12", that: "After #7, no attach in any TA or PLMN", by: reject-7-no-retry}
      - {step: 16, that: Attach with the IMSI after a power cycle, by: [starts-after-restart, reject-7-fresh-attach]}
      - {step: "62, 64", that: "After #14, no attach in that PLMN", by: reject-14-stays-away}
      - {step: 66, that: Attach with the IMSI in another PLMN, by: [reject-14-moves-on, reject-14-fresh-attach]}
      - {step: 87, that: "After a power cycle, attach in the PLMN that was forbidden, with the IMSI and the key set", by: [starts-after-restart, attaches-with-guti, keeps-key-in-new-plmn]}
