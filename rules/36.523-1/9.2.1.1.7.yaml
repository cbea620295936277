version: 1
each:
  - {case: 9.2.1.1.7, twin: "", variant: "", away: "13"}
  - {case: 9.2.1.1.7a, twin: 36.523-1/9.2.1.1.7, variant: " / Single Frequency operation", away: 12a}
cases:
  - id: 36.523-1/${case}
    title: Attach Procedure / Success / List of equivalent PLMNs in the ATTACH ACCEPT message${variant}
    read: steps
    with: ue.lte_normal
    twin: ${twin}
    rules:
      - {is: 24.301/5.5.1.2.5/reject-11-stays-away, with: ue.bench, optional: true}
      - {is: 24.301/5.2.2.3.1/starts-after-restart, since: &accept {message: ATTACH ACCEPT, if: 'ue.bench and (msg.has_equivalents ?? false)'}}
      - {is: 24.301/5.5.3.2.2/updates-in-new-ta, since: *accept}
      - {is: 24.301/5.2.2.2.2/selects-plmn, since: *accept}
    checks:
      - {step: "${away}", that: "No attach in a forbidden PLMN, though the list names it", by: reject-11-stays-away}
      - {step: "13", that: Attach in an equivalent PLMN after a restart, by: starts-after-restart}
      - {step: 15B, that: "Update at home, since an accept without a list has deleted it", by: [updates-in-new-ta, selects-plmn]}
