version: 1
cases:
  - id: 36.523-1/9.2.1.2.14
    title: Combined attach / rejected / Not authorized for this CSG
    read: steps
    with: ue.lte_combined
    rules:
      - 24.301/5.5.1.2.5/reject-25-stays-away
      - 24.301/5.5.1.2.5/reject-25-moves-on
      - {is: 24.301/5.5.1.2.6/retries-after-t3411, since: &plain {message: ATTACH REJECT, cause: 25, if: msg.discarded}}
      - {is: 24.301/5.5.1.2.6/waits-t3411, since: *plain}
      - {is: 24.301/5.2.2.2.2/selects-plmn, since: &reject {message: ATTACH REJECT, cause: 25}}
      - {is: 24.301/5.5.1.2.2/attaches-with-guti, since: *reject}
      - {is: 24.301/5.5.1.2.2/last-visited-tai, since: *reject}
    checks:
      - step: "6"
        that: "A plain reject is discarded, and the attach comes again when T3410 and T3411 have ended"
        by: [retries-after-t3411, waits-t3411]
      - {step: "6", that: It has the same identities as before, missing: Other identities are inconclusive after a message that had to be discarded}
      - {step: "10", that: "No attach on the CSG cell, even after a restart", by: reject-25-stays-away}
      - step: "12"
        that: "Attach with the GUTI on an open cell of the same PLMN, though another PLMN is stronger"
        by: [reject-25-moves-on, selects-plmn, attaches-with-guti, last-visited-tai]
