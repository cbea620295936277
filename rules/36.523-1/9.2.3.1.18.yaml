version: 1
each:
  - {number: 9.2.3.1.18, twin: "", title: "Normal tracking area update / Rejected / EPS services not allowed in this PLMN"}
  - {number: 9.2.3.1.18a, twin: 36.523-1/9.2.3.1.18, title: "Normal tracking area update / Rejected / EPS services not allowed in this PLMN / Single Frequency operation"}
cases:
  - id: 36.523-1/${number}
    title: ${title}
    read: steps
    with: ue.lte_normal
    watch: 27s
    twin: ${twin}
    rules:
      - 24.301/5.5.3.2.5/reject-14-stays-away
      - 24.301/5.5.3.2.5/reject-14-moves-on
      - 24.301/5.5.3.2.5/reject-14-fresh-attach
      - {is: 24.301/5.2.2.3.1/starts-after-restart, since: &reject {message: TAU REJECT, cause: 14}}
      - {is: 24.301/5.5.1.2.2/attaches-with-guti, since: *reject}
      - {is: 24.301/5.5.1.2.2/last-visited-tai, since: *reject}
      - {is: 24.301/4.4.2.1/keeps-key-set, since: *reject, optional: true}
    checks:
      - {step: "5, 8", that: No attach in any TA of that PLMN, by: reject-14-stays-away}
      - {step: 10, that: What the UE does on 2G or 3G, unseen: It happens on 2G or 3G}
      - {step: 12, that: An attach with the IMSI in another PLMN, by: [reject-14-moves-on, reject-14-fresh-attach]}
      - {step: 25, that: "After a restart, an attach in the first PLMN with the identities held", by: [starts-after-restart, attaches-with-guti, last-visited-tai, keeps-key-set]}
