version: 1
cases:
  - id: 38.523-1/10.1.3.3
    title: "Network-requested PDU session release / reactivation requested / new P-CSCF address / Initial IMS registration"
    read: steps
    rules:
      - 24.501/6.3.3.3/reactivates-session
    checks:
      - {step: 2, that: A new request with the same DNN and S-NSSAI, by: reactivates-session}
      - {step: 4-11, that: IMS registration through the new P-CSCF, unseen: SIP shows only on the user plane}
