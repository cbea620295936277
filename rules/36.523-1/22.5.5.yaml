version: 1
cases:
  - id: 36.523-1/22.5.5
    title: "NB-IoT / Attach Procedure / Success / List of equivalent PLMNs in the ATTACH ACCEPT message / Attach / Rejected / PLMN not allowed"
    read: steps
    with: ue.nb_iot
    watch: 30s
    rules:
      - 24.301/5.5.1.2.5/reject-11-stays-away
      - 24.301/5.5.1.2.5/reject-11-fresh-attach
      - {is: 24.301/5.5.1.2.5/reject-11-moves-on, optional: true}
      - {is: 24.301/5.2.2.3.1/starts-after-restart, since: &rejected {message: ATTACH REJECT, cause: 11}}
      - {is: 24.301/5.2.2.3.1/starts-after-restart, as: starts-in-equivalent-plmn, since: &listed {message: ATTACH ACCEPT, if: 'msg.has_equivalents ?? false'}}
      - {is: 24.301/5.5.3.2.2/updates-in-new-ta, since: *listed}
      - {is: 24.301/5.5.3.2.2/updates-with-guti, since: *listed}
      - {is: 24.301/5.5.3.2.2/update-last-visited-tai, since: *listed}
      - {is: 24.301/5.2.2.3.4/uses-selected-network, since: *rejected}
      - {is: 24.301/5.5.1.2.2/attaches-with-guti, since: *rejected}
      - {is: 24.301/5.5.1.2.2/keeps-key-in-new-plmn, since: *rejected, optional: true}
      - 24.301/5.5.1.2.2/last-tai-in-selected-plmn
    checks:
      - {step: "6, 9", that: "No attach in the forbidden PLMN, also after a power cycle", by: reject-11-stays-away}
      - {step: 12, that: Attach with the IMSI in another PLMN, by: [starts-after-restart, reject-11-moves-on, reject-11-fresh-attach]}
      - {step: 54, that: No attach in the forbidden PLMN although it is listed as equivalent, by: reject-11-stays-away}
      - {step: 56, that: Attach in an equivalent PLMN after a power cycle, by: starts-in-equivalent-plmn}
      - {step: 74, that: Update with the GUTI and the last visited TAI in the home PLMN, by: [updates-in-new-ta, updates-with-guti, update-last-visited-tai]}
      - {step: 84, that: Attach in the forbidden PLMN once the user selects it, by: uses-selected-network}
      - {step: 84, that: "That attach has the IMSI, the key set and the last visited TAI", by: [attaches-with-guti, keeps-key-in-new-plmn, last-tai-in-selected-plmn]}
