version: 1
cases:
  - id: 38.523-1/9.1.5.1.8
    title: "Initial registration / Rejected / Serving network not authorized"
    read: steps
    rules:
      - 24.501/5.5.1.2.5/reject-73-stays-away
      - 24.501/5.5.1.2.5/reject-73-moves-on
      - 24.501/5.5.1.2.5/reject-73-fresh-registration
    checks:
      - {step: "12", that: No request in any TA of that PLMN, by: reject-73-stays-away}
      - {step: "14", that: "The UE registers in the home PLMN, from Release 16 without its key set", by: [reject-73-moves-on, reject-73-fresh-registration]}
