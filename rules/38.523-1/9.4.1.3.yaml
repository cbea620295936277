version: 1
cases:
  - id: 38.523-1/9.4.1.3
    title: "NR NTN / TAI(s) not allowed / forbidden TAI(s) in the Registration Accept message"
    read: steps
    with: ue.bench
    rules:
      - 24.501/5.5.1.2.5/reject-12-stays-away
      - 24.501/5.5.1.2.5/reject-12-moves-on
      - 24.501/5.5.1.2.5/reject-12-fresh-registration
    checks:
      - {step: 17, that: No request in the forbidden TA, by: reject-12-stays-away}
      - {step: 19, that: Registration in another TA, by: reject-12-moves-on}
      - {step: 19, that: That registration has no key set, by: reject-12-fresh-registration}
