version: 1
cases:
  - id: 38.523-1/9.4.1.1
    title: "NR NTN / GNSS position reporting / reject cause #78"
    read: steps
    rules:
      - 24.501/5.5.1.2.5/reject-78-stays-away
      - 24.501/5.5.1.2.5/reject-78-moves-on
      - 24.501/5.5.1.2.5/reject-78-fresh-registration
    checks:
      - {step: 17, that: No request in that PLMN while the timer runs, by: reject-78-stays-away}
      - {step: 19, that: Registration without a key set in another PLMN, by: [reject-78-moves-on, reject-78-fresh-registration]}
