version: 1
cases:
  - id: 36.523-1/9.2.3.1.16
    title: "Normal tracking area update / Rejected / tracking area not allowed"
    read: steps
    with: ue.lte_normal
    rules:
      - 24.301/5.5.3.2.5/reject-12-stays-put
      - 24.301/5.5.3.2.5/reject-12-stays-away
      - 24.301/5.5.3.2.5/reject-12-moves-on
      - 24.301/5.5.3.2.5/reject-12-fresh-attach
      - {is: 24.301/5.2.2.3.1/starts-after-restart, since: &reject {message: TAU REJECT, cause: 12}}
      - {is: 24.301/5.5.1.2.2/attaches-with-guti, since: *reject}
      - {is: 24.301/5.5.1.2.2/last-visited-tai, since: *reject}
      - {is: 24.301/4.4.2.1/keeps-key-set, since: *reject, optional: true}
    checks:
      - {step: 5, that: No attach on a weaker cell while the rejecting one is the best, by: reject-12-stays-put}
      - {step: "7, 9", that: No attach on any cell of the forbidden TA, by: reject-12-stays-away}
      - {step: 11, that: An attach with the IMSI once the best cell is in an allowed TA, by: [reject-12-moves-on, reject-12-fresh-attach]}
      - {step: 24, that: "After a restart, an attach in the TA that was forbidden, with the identities held", by: [starts-after-restart, attaches-with-guti, last-visited-tai, keeps-key-set]}
