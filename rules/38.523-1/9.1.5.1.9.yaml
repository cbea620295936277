version: 1
cases:
  - id: 38.523-1/9.1.5.1.9
    title: "Initial registration / Abnormal / Change of cell into a new tracking area"
    read: steps
    rules:
      - 24.501/5.5.1.2.7/restarts-as-initial
      - {is: 24.501/5.5.1.2.7/restarts-in-new-ta, with: ue.procedure == "attach", optional: true}
      - {is: 24.501/5.5.1.2.7/retries-in-new-ta, with: ue.failure == "no-answer", optional: true}
    checks:
      - {step: "29", that: "In the new TA, the UE starts an initial registration again before T3510 ends", by: [restarts-as-initial, restarts-in-new-ta, retries-in-new-ta]}
