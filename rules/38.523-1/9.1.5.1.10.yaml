version: 1
cases:
  - id: 38.523-1/9.1.5.1.10
    title: "Initial registration / Rejected / PLMN not allowed"
    read: steps
    rules:
      - 24.501/5.5.1.2.5/reject-11-stays-away
      - {is: 24.501/5.5.1.2.5/reject-11-moves-on, optional: true}
      - 24.501/5.5.1.2.5/reject-11-fresh-registration
      - {is: 24.501/5.2.2.3.1/starts-after-restart, since: {message: REGISTRATION REJECT, cause: 11, if: ue.procedure == "attach"}}
      - {is: 24.501/5.2.2.3.4/uses-selected-network, since: {message: REGISTRATION REJECT, cause: 11, if: ue.procedure == "attach"}}
      - {is: 24.501/5.5.1.2.2/registers-with-guti, since: {message: REGISTRATION REJECT, cause: 11, if: ue.procedure == "attach"}}
    checks:
      - {step: "14, 17", that: "No request in that PLMN, even after a restart", by: reject-11-stays-away}
      - {step: "23", that: "The UE registers in another PLMN with the SUCI, no key set and no last visited TAI", by: [starts-after-restart, reject-11-moves-on, reject-11-fresh-registration]}
      - {step: "42-60a1", that: "Once the user selects the forbidden PLMN, it registers there with its 5G-GUTI", by: [uses-selected-network, registers-with-guti]}
