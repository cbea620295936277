version: 1
cases:
  - id: 38.523-1/9.1.6.1.3
    title: "UE-initiated de-registration / Abnormal / Change of cell into a new tracking area"
    read: steps
    rules:
      - {is: 24.501/5.5.2.2.1/deregisters-with-guti, with: not msg.switch_off}
      - {is: 24.501/5.5.2.2.6/updates-first, optional: true}
      - 24.501/5.5.2.2.6/deregisters-in-list
      - 24.501/5.5.2.2.6/deregisters-again
      - {is: 24.501/5.2.3.2.1/stays-detached, since: {message: REGISTRATION ACCEPT, if: ue.detach_interrupted}, optional: true}
    checks:
      - {step: "2, 23", that: The request has the latest 5G-GUTI, by: deregisters-with-guti}
      - {step: "7", that: "In the new TA, the UE updates before it goes on", by: [updates-first, deregisters-in-list]}
      - {step: "23", that: It then de-registers again, by: deregisters-again}
      - {step: "26", that: It answers no paging afterwards, by: stays-detached}
