version: 1
cases:
  - id: 38.523-1/9.1.5.2.4
    title: "Mobility registration update / The lower layer requests NAS signalling connection recovery"
    read: steps
    rules:
      - 24.501/5.5.1.3.2/recovers-by-update
      - {is: 24.501/5.5.1.3.2/recovers-after-outage, optional: true}
    checks:
      - {step: "4", that: "When the cell is back, the UE recovers its connection", by: recovers-after-outage}
      - {step: "4", that: Its request is a mobility update, by: recovers-by-update}
