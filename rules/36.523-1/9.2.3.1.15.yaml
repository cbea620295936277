version: 1
each:
  - {number: 9.2.3.1.15, twin: "", title: "Normal tracking area update / Rejected / PLMN not allowed"}
  - {number: 9.2.3.1.15a, twin: 36.523-1/9.2.3.1.15, title: "Normal tracking area update / Rejected / PLMN not allowed / Single Frequency operation"}
cases:
  - id: 36.523-1/${number}
    title: ${title}
    read: steps
    with: ue.lte_normal
    watch: 27s
    twin: ${twin}
    rules:
      - 24.301/5.5.3.2.5/reject-11-stays-away
      - {is: 24.301/5.5.3.2.5/reject-11-moves-on, optional: true}
      - 24.301/5.5.3.2.5/reject-11-fresh-attach
      - {is: 24.301/5.2.2.3.4/uses-selected-network, since: &reject {message: TAU REJECT, cause: 11}}
      - {is: 24.301/5.5.1.2.2/attaches-with-guti, since: *reject}
      - {is: 24.301/5.5.1.2.2/last-visited-tai, since: *reject}
      - {is: 24.301/4.4.2.1/keeps-key-set, since: *reject, optional: true}
      - {is: 24.301/5.2.2.3.1/starts-after-restart, since: *reject}
    checks:
      - {step: "5, 9, 11", that: "No attach in the forbidden PLMN, also after a restart", by: reject-11-stays-away}
      - {step: 13, that: No attach in it on 2G or 3G, unseen: It happens on 2G or 3G}
      - {step: 16, that: An attach with the IMSI in another PLMN, by: [starts-after-restart, reject-11-moves-on, reject-11-fresh-attach]}
      - {step: 30, that: "Once the user selects the PLMN, an attach there with the identities held", by: [uses-selected-network, attaches-with-guti, last-visited-tai, keeps-key-set]}
