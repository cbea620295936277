version: 1
cases:
  - id: 38.523-1/9.1.5.1.11
    title: "Initial registration / Rejected / Tracking area not allowed"
    read: steps
    rules:
      - 24.501/5.5.1.2.5/reject-12-stays-away
      - 24.501/5.5.1.2.5/reject-12-moves-on
      - 24.501/5.5.1.2.5/reject-12-fresh-registration
      - {is: 24.501/5.2.2.3.1/starts-after-restart, since: {message: REGISTRATION REJECT, cause: 12, if: ue.procedure == "attach"}}
    checks:
      - {step: "17, 29", that: No request in a forbidden TA, by: reject-12-stays-away}
      - {step: "19", that: "The UE registers in an allowed TA with the SUCI, no key set and no last visited TAI", by: [reject-12-moves-on, reject-12-fresh-registration]}
      - {step: "33", that: "After a restart, it registers so in the TA that was forbidden", by: [starts-after-restart, reject-12-fresh-registration]}
