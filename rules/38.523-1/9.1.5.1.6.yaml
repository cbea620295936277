version: 1
cases:
  - id: 38.523-1/9.1.5.1.6
    title: "Initial registration / Rejected / Illegal UE"
    read: steps
    rules:
      - 24.501/5.5.1.2.5/reject-3-no-retry
      - 24.501/5.5.1.2.5/reject-3-fresh-registration
      - {is: 24.501/5.2.2.3.1/starts-after-restart, since: {message: REGISTRATION REJECT, cause: 3, if: ue.procedure == "attach"}}
    checks:
      - {step: "17, 19", that: "No request before a restart, even if the user asks", by: reject-3-no-retry}
      - {step: "22", that: "After the restart, the UE registers with the SUCI and no key set", by: [starts-after-restart, reject-3-fresh-registration]}
