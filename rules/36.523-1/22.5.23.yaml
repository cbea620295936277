version: 1
cases:
  - id: 36.523-1/22.5.23
    title: "NB-IoT / NTN / GNSS position reporting / reject cause #78 \"PLMN not allowed to operate at the present UE location\""
    read: steps
    with: ue.nb_iot
    rules:
      - {is: 24.301/5.5.1.2.5/reject-78-leaves-fresh, optional: true}
      - {is: 24.301/5.5.1.2.5/reject-78-waits, optional: true}
      - {is: 24.301/5.5.1.2.5/reject-78-fresh-attach, optional: true}
    checks:
      - {step: 6, that: The attach in the other PLMN has the IMSI and no key, by: [reject-78-leaves-fresh, reject-78-fresh-attach]}
      - {step: 6, that: "No attach in the rejecting PLMN, if the reject has a lower bound timer", by: reject-78-waits}
      - {step: 6, that: The UE leaves the PLMN after a reject without that timer, missing: The system information that marks a satellite cell is not read}
