version: 1
each:
  - {case: 9.2.1.1.1a, twin: "", variant: "", main: ue.lte_normal or ue.bench, steps: "28, 29"}
  - {case: 9.2.1.1.1b, twin: 36.523-1/9.2.1.1.1a, variant: " / Single Frequency operation", main: ue.bench, steps: "29"}
cases:
  - id: 36.523-1/${case}
    title: Attach Procedure / Success / Last visited TAI, TAI list and equivalent PLMN list handling${variant}
    read: steps
    with: ue.lte
    twin: ${twin}
    rules:
      - {is: 24.301/5.5.1.2.2/last-visited-tai, with: "${main}"}
      - {is: 24.301/5.5.3.2.2/no-update-in-list, since: {message: ATTACH ACCEPT, if: ue.bench}, with: msg.name == "ATTACH ACCEPT"}
      - {is: 24.301/5.5.1.2.2/attaches-with-guti, since: &accept {message: ATTACH ACCEPT, if: 'ue.bench and (msg.has_equivalents ?? false)'}}
      - {is: 24.301/4.4.2.1/keeps-key-set, since: *accept}
      - {is: 24.301/5.6.2.2.1/answers-paging, since: *accept, optional: true}
      - {is: 24.301/5.2.2.2.2/selects-plmn, since: *accept}
      - {is: 24.301/5.5.3.2.2/updates-in-new-ta, since: *accept}
      - {is: 24.301/5.5.3.2.2/updates-with-guti, since: *accept}
      - {is: 24.301/5.5.3.2.2/update-last-visited-tai, since: *accept}
    checks:
      - {step: "18", that: "Attach with the GUTI, the key set and the TAI last visited", by: [attaches-with-guti, keeps-key-set, last-visited-tai]}
      - {step: "25", that: No update in any TA of the list, by: no-update-in-list}
      - {step: "26, 29", that: The UE answers paging there, by: answers-paging}
      - {step: "${steps}", that: It does not move to a PLMN that only the former list made equivalent, by: selects-plmn}
      - {step: "31", that: "Update outside the list, with the GUTI and the TAI last visited", by: [updates-in-new-ta, updates-with-guti, update-last-visited-tai]}
