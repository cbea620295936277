version: 1
each:
  - {case: 9.2.1.1.13, twin: "", title: Attach / rejected / PLMN not allowed}
  - {case: 9.2.1.1.13a, twin: 36.523-1/9.2.1.1.13, title: Attach / Rejected / PLMN not allowed / Single Frequency operation}
cases:
  - id: 36.523-1/${case}
    title: ${title}
    read: steps
    with: ue.lte_normal
    twin: ${twin}
    rules:
      - 24.301/5.5.1.2.5/reject-11-stays-away
      - 24.301/5.5.1.2.5/reject-11-fresh-attach
      - 24.301/5.5.1.2.5/reject-11-moves-on
      - {is: 24.301/5.2.2.3.4/uses-selected-network, since: &reject {message: ATTACH REJECT, cause: 11}}
      - {is: 24.301/5.5.1.2.2/attaches-with-guti, since: *reject}
      - {is: 24.301/5.5.1.2.2/last-visited-tai, since: *reject}
    checks:
      - {step: "6, 9", that: "No attach in the forbidden PLMN, before or after a restart", by: reject-11-stays-away}
      - {step: "12", that: Attach with the IMSI in another PLMN, by: [reject-11-moves-on, reject-11-fresh-attach]}
      - {step: "27", that: Attach with the GUTI in the forbidden PLMN once the user selects it, by: [uses-selected-network, attaches-with-guti, last-visited-tai]}
