version: 1
cases:
  - id: 36.523-1/22.5.13
    title: "NB-IoT / Attach Procedure / Success / Last visited TAI, TAI list and equivalent PLMN list handling"
    read: steps
    with: ue.nb_iot
    rules:
      - 24.301/5.5.3.2.2/no-update-in-list
      - 24.301/5.5.1.2.2/attaches-with-guti
      - 24.301/5.5.1.2.2/last-visited-tai
      - {is: 24.301/4.4.2.1/keeps-key-set, optional: true}
      - 24.301/5.2.2.3.1/starts-after-restart
      - 24.301/5.5.1.2.4/completes-attach
      - {is: 24.301/5.6.2.2.1/answers-paging, since: &listed {message: ATTACH ACCEPT, if: 'msg.has_equivalents ?? false'}, optional: true}
      - {is: 24.301/5.2.2.2.2/selects-plmn, since: *listed}
      - 24.301/5.5.3.2.2/updates-in-new-ta
      - {is: 24.301/5.5.3.2.2/updates-with-guti, since: *listed}
      - 24.301/5.5.3.2.2/update-last-visited-tai
    checks:
      - {step: "17, 30", that: "No update within the TAI list, across PLMNs too", by: no-update-in-list}
      - {step: 22, that: "After a power cycle, attach with the GUTI, the key set and the last visited TAI", by: [starts-after-restart, attaches-with-guti, keeps-key-set, last-visited-tai]}
      - {step: 27, that: ATTACH COMPLETE answers the accept with the new lists, by: completes-attach}
      - {step: "31, 35", that: The UE answers a paging in each TA of the list, by: answers-paging}
      - {step: 34, that: No update in a PLMN that only the old list made equivalent, by: selects-plmn}
      - {step: 38, that: Update with the GUTI and the last visited TAI outside the list, by: [updates-in-new-ta, updates-with-guti, update-last-visited-tai]}
