version: 1
cases:
  - id: 38.523-1/9.1.5.1.14
    title: "Initial registration / Rejected / Congestion / Abnormal / T3346"
    read: steps
    rules:
      - 24.501/5.5.1.2.5/reject-22-waits
      - 24.501/5.5.1.2.5/reject-22-retries
      - 24.501/5.5.1.2.5/reject-22-leaves-plmn
      - {is: 24.501/4.4.2.1/keeps-key-set, since: {message: REGISTRATION REJECT, cause: 22, if: ue.procedure == "attach"}, optional: true}
    checks:
      - {step: "15, 42", that: No request in that PLMN while T3346 runs, by: reject-22-waits}
      - {step: "16, 43", that: The UE registers when T3346 ends, by: reject-22-retries}
      - {step: "16", that: It has kept its key set, by: keeps-key-set}
      - {step: "29", that: It does not wait in another PLMN, by: reject-22-leaves-plmn}
