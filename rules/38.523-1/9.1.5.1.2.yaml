version: 1
cases:
  - id: 38.523-1/9.1.5.1.2
    title: "Initial registration / 5GS services / Equivalent PLMN list handling"
    read: steps
    rules:
      - {is: 24.501/5.2.2.2.2/selects-plmn, since: {message: REGISTRATION ACCEPT, if: '(ue.bench and msg.has_equivalents) ?? false'}}
      - {is: 24.501/5.2.2.3.1/starts-after-restart, since: {message: REGISTRATION ACCEPT, if: '(ue.bench and msg.has_equivalents) ?? false'}}
      - {is: 24.501/5.5.1.2.5/reject-11-stays-away, since: {message: REGISTRATION ACCEPT, if: '(ue.bench and msg.has_equivalents) ?? false'}, optional: true}
    checks:
      - {step: "44-62", that: "The UE chooses the PLMN that the last accept made equivalent, and not the home PLMN", by: [selects-plmn, starts-after-restart]}
      - {step: "64A", that: "With the list deleted, it chooses the home PLMN", by: selects-plmn}
      - {step: "65-76", that: It registers in the only PLMN that is left, by: starts-after-restart}
      - {step: "103-121", that: It chooses the equivalent PLMN that is not forbidden, by: [reject-11-stays-away, starts-after-restart]}
