version: 1
cases:
  - id: 38.523-1/9.1.5.1.12
    title: "Initial registration / Rejected / Roaming not allowed in this tracking area"
    read: steps
    rules:
      - 24.501/5.5.1.2.5/reject-13-stays-away
      - 24.501/5.5.1.2.5/reject-13-moves-on
      - 24.501/5.5.1.2.5/reject-13-fresh-registration
      - {is: 24.501/5.2.2.3.1/starts-after-restart, since: {message: REGISTRATION REJECT, cause: 13, if: ue.procedure == "attach"}}
    checks:
      - {step: "17, 29", that: No request in a forbidden TA, by: reject-13-stays-away}
      - {step: "19, 46", that: "The UE registers in an allowed TA with the SUCI, no key set and no last visited TAI", by: [reject-13-moves-on, reject-13-fresh-registration]}
      - {step: "33", that: "After a restart, it registers so in the TA that was forbidden", by: [starts-after-restart, reject-13-fresh-registration]}
