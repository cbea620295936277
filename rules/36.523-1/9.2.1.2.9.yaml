version: 1
cases:
  - id: 36.523-1/9.2.1.2.9
    title: Combined attach / rejected / PLMN not allowed
    read: steps
    with: ue.lte_combined
    rules:
      - 24.301/5.5.1.2.5/reject-11-stays-away
      - 24.301/5.5.1.2.5/reject-11-fresh-attach
      - 24.301/5.5.1.2.5/reject-11-moves-on
      - {is: 24.301/5.2.2.3.4/uses-selected-network, since: &reject {message: ATTACH REJECT, cause: 11}}
      - {is: 24.301/5.5.1.2.2/attaches-with-guti, since: *reject}
      - {is: 24.301/5.5.1.2.2/last-visited-tai, since: *reject}
      - {is: 24.301/4.4.2.1/keeps-key-set, since: *reject}
    checks:
      - {step: "6, 8A", that: "No attach in the forbidden PLMN, before or after a restart", by: reject-11-stays-away}
      - {step: 9a1, that: No registration in that PLMN on 2G or 3G, unseen: It happens on 2G or 3G}
      - {step: "11", that: Attach with the IMSI in another PLMN, by: [reject-11-moves-on, reject-11-fresh-attach]}
      - step: "31"
        that: Attach with the GUTI in the forbidden PLMN once the user selects it
        by: [uses-selected-network, attaches-with-guti, last-visited-tai, keeps-key-set]
