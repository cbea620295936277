version: 1
cases:
  - id: 36.523-1/9.2.1.2.1
    title: Combined attach procedure / Success / EPS and non-EPS services
    read: steps
    with: ue.lte_combined
    rules:
      - 24.301/5.5.1.2.2/attaches-with-guti
      - 24.301/5.5.1.2.2/last-visited-tai
      - 24.301/5.5.1.2.4/completes-attach
      - {is: 24.301/5.5.1.3.2/gives-lai, since: &attach {message: ATTACH REQUEST, if: ue.bench and msg.type == "combined"}}
      - {is: 24.301/5.5.3.2.2/no-update-in-list, since: *attach, with: msg.name == "ATTACH ACCEPT"}
      - {is: 24.301/5.5.3.2.2/updates-in-new-ta, since: *attach, with: msg.name == "ATTACH ACCEPT"}
      - {is: 24.301/5.5.3.2.2/updates-with-guti, since: *attach}
      - 24.301/5.5.1.3.4.2/updates-combined
      - {is: 24.301/5.2.2.3.1/starts-after-restart, since: *attach, with: msg.name == "DETACH REQUEST"}
    checks:
      - {step: "3", that: "Attach with the GUTI, the last visited TAI and the LAI, and no TMSI status", by: [attaches-with-guti, last-visited-tai, gives-lai]}
      - {step: "9", that: The UE completes the attach, by: completes-attach}
      - {step: "17", that: No update in another TA of the list, by: no-update-in-list}
      - {step: "21", that: "Combined update outside the list, with the new GUTI and the LAI", by: [updates-in-new-ta, updates-combined, updates-with-guti, gives-lai]}
      - {step: "28", that: Attach after a restart, by: starts-after-restart}
