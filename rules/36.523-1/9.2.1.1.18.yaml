version: 1
cases:
  - id: 36.523-1/9.2.1.1.18
    title: Attach / Rejected / Not authorized for this CSG
    read: steps
    with: ue.lte_normal
    rules:
      - 24.301/5.5.1.2.5/reject-25-stays-away
      - 24.301/5.5.1.2.5/reject-25-moves-on
      - {is: 24.301/5.5.3.2.2/updates-in-new-ta, since: {message: ATTACH REJECT, cause: 25}}
    checks:
      - {step: "7", that: Attach on a weaker open cell, by: reject-25-moves-on}
      - {step: "16", that: No update on the CSG cell, by: reject-25-stays-away}
      - {step: "18", that: Update on an open cell of a new TA, by: updates-in-new-ta}
