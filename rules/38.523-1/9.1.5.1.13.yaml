version: 1
cases:
  - id: 38.523-1/9.1.5.1.13
    title: "Initial registration / Rejected / No suitable cells in tracking area"
    read: steps
    rules:
      - 24.501/5.5.1.2.5/reject-15-stays-away
      - 24.501/5.5.1.2.5/reject-15-moves-on
      - 24.501/5.5.1.2.5/reject-15-fresh-registration
    checks:
      - {step: "12, 12B", that: No request on any cell of the forbidden TA, by: reject-15-stays-away}
      - {step: "14", that: The UE registers in another TA with the SUCI and no key set, by: [reject-15-moves-on, reject-15-fresh-registration]}
