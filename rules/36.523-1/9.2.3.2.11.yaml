version: 1
cases:
  - id: 36.523-1/9.2.3.2.11
    title: "Combined tracking area update / Rejected / PLMN not allowed"
    read: steps
    with: ue.lte_combined
    watch: 27s
    rules:
      - 24.301/5.5.3.2.5/reject-11-stays-away
      - {is: 24.301/5.5.3.2.5/reject-11-moves-on, optional: true}
      - 24.301/5.5.3.2.5/reject-11-fresh-attach
      - {is: 24.301/5.5.3.3.5/attaches-combined, with: msg.cause == 11}
      - {is: 24.301/5.2.2.3.4/uses-selected-network, since: &reject {message: TAU REJECT, cause: 11}}
      - {is: 24.301/5.5.1.2.2/attaches-with-guti, since: *reject}
      - {is: 24.301/5.5.1.2.2/last-visited-tai, since: *reject}
      - {is: 24.301/5.5.1.3.2/gives-lai, since: *reject}
      - {is: 24.301/5.2.2.3.1/starts-after-restart, since: *reject}
    checks:
      - {step: "5, 9", that: "No attach in the forbidden PLMN, also after a restart", by: reject-11-stays-away}
      - {step: 10a2, that: No attach in it on 2G or 3G, unseen: It happens on 2G or 3G}
      - {step: 12, that: A combined attach with the IMSI and without a TMSI in another PLMN, by: [starts-after-restart, reject-11-moves-on, reject-11-fresh-attach, attaches-combined]}
      - {step: 30, that: "Once the user selects the PLMN, an attach there with the identities and the LAI held", by: [uses-selected-network, attaches-with-guti, last-visited-tai, gives-lai]}
