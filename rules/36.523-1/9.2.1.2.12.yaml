version: 1
cases:
  - id: 36.523-1/9.2.1.2.12
    title: Combined attach / Rejected / EPS services not allowed in this PLMN
    read: steps
    with: ue.lte_combined
    rules:
      - 24.301/5.5.1.2.5/reject-14-stays-away
      - 24.301/5.5.1.2.5/reject-14-fresh-attach
      - 24.301/5.5.1.2.5/reject-14-moves-on
      - {is: 24.301/5.2.2.3.1/starts-after-restart, since: &reject {message: ATTACH REJECT, cause: 14}}
      - {is: 24.301/5.2.2.3.4/uses-selected-network, since: *reject}
    checks:
      - {step: "6, 8", that: No attach in any TA of that PLMN, by: reject-14-stays-away}
      - {step: "10", that: Attach with the IMSI in another PLMN, by: [reject-14-moves-on, reject-14-fresh-attach]}
      - {step: "27", that: Attach in the first PLMN after a restart, by: starts-after-restart}
      - {step: "31", that: Attach there with the IMSI once the user selects it, by: [uses-selected-network, reject-14-fresh-attach]}
