version: 1
cases:
  - id: 38.523-1/10.1.4.1
    title: "UE-requested PDU session establishment / Abnormal / T3580"
    read: steps
    rules:
      - {is: 24.501/6.3.3.3/reactivates-session, with: 'ue.bench'}
      - 24.501/6.4.1.6/waits-t3580
      - 24.501/6.4.1.6/repeats-establishment
      - 24.501/6.4.1.6/gives-up-establishment
    checks:
      - {step: 16, that: A new request with the same DNN and S-NSSAI, by: reactivates-session}
      - {step: "18, 20, 22, 24", that: The same request again when T3580 ends, by: [waits-t3580, repeats-establishment]}
      - {step: 26, that: No sixth transmission, by: gives-up-establishment}
