version: 1
cases:
  - id: 38.523-1/9.1.5.1.1
    title: "Initial registration / Success / 5G-GUTI reallocation, last visited TAI"
    read: steps
    rules:
      - {is: 24.501/5.5.1.2.5/reject-3-fresh-registration, with: 'not (msg.protected ?? true)'}
      - {is: 24.501/5.2.2.3.1/starts-after-restart, since: {message: REGISTRATION REJECT, cause: 3, if: 'not (msg.protected ?? true)'}}
      - {is: 24.501/5.5.1.2.4/completes-registration, with: ue.procedure == "attach"}
      - 24.501/5.5.1.2.2/registers-with-guti
      - {is: 24.501/5.5.1.2.2/last-visited-tai, with: 'msg.type == "normal" or ue.procedure == "attach"'}
      - 24.501/4.4.2.1/keeps-key-set
    checks:
      - {step: "12", that: "After #3 and a restart, the UE registers with the SUCI", by: [starts-after-restart, reject-3-fresh-registration]}
      - {step: "23", that: The new 5G-GUTI is acknowledged, by: completes-registration}
      - {step: "34, 56, 78", that: "After a restart, the request has the last 5G-GUTI and TAI, in any PLMN", by: [registers-with-guti, last-visited-tai]}
      - {step: "78", that: It is protected with the stored key set, by: keeps-key-set}
