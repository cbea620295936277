version: 1
cases:
  - id: 38.523-1/9.1.5.1.5
    title: "Initial registration / Abnormal / Failure after 5 attempts"
    read: steps
    rules:
      - {is: 24.501/5.5.1.2.7/waits-t3511, with: ue.last_procedure == "attach"}
      - 24.501/5.5.1.2.7/retries-after-t3511
      - {is: 24.501/5.5.1.2.7/protocol-error-waits, optional: true}
      - {is: 24.501/5.5.1.2.7/waits-t3502, with: ue.last_procedure == "attach", optional: true}
      - {is: 24.501/5.5.1.2.7/retries-after-t3502, optional: true}
      - {is: 24.501/5.5.1.2.7/identities-after-five, optional: true}
    checks:
      - {step: "7, 11", that: "The UE tries again when T3511 ends, and not before", by: [waits-t3511, retries-after-t3511]}
      - {step: "17Ab1", that: "If it takes #95 for the fifth failure, it registers with the SUCI when T3502 ends", by: [protocol-error-waits, retries-after-t3511]}
      - {step: "17Ab1", that: It does the same after five failures that it has counted, by: [waits-t3502, retries-after-t3502, identities-after-five]}
