version: 1
cases:
  - id: 36.523-1/9.2.3.2.14
    title: "Combined tracking area update / Rejected / EPS services not allowed in this PLMN"
    read: steps
    with: ue.lte_combined
    watch: 27s
    rules:
      - 24.301/5.5.3.2.5/reject-14-stays-away
      - 24.301/5.5.3.2.5/reject-14-moves-on
      - 24.301/5.5.3.2.5/reject-14-fresh-attach
      - {is: 24.301/5.5.3.3.5/attaches-combined, with: msg.cause == 14}
    checks:
      - {step: 6, that: No attach in another TA of that PLMN, by: reject-14-stays-away}
      - {step: 8a2, that: What the UE does on 2G or 3G, unseen: It happens on 2G or 3G}
      - {step: 10, that: A combined attach with the IMSI in another PLMN, by: [reject-14-moves-on, reject-14-fresh-attach, attaches-combined]}
