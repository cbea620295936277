version: 1
cases:
  - id: 38.523-1/9.3.1.4
    title: "NSAC / interworking with EPC"
    read: steps
    rules:
      - {is: 24.501/5.5.1.2.2/announces-er-nssai, with: '(msg.slice_cause == 3 and msg.t3526 == "0s") ?? false'}
      - {is: 24.301/5.5.3.2.2/maps-5g-guti, with: &bench ue.bench}
      - {is: 24.301/5.5.3.2.2/comes-from-5gs, with: *bench}
      - {is: 24.301/5.5.3.2.2/renews-radio-capability, with: ue.crosses_registered}
    checks:
      - {step: "2", that: The request announces the extended rejected NSSAI, by: announces-er-nssai}
      - {step: "17", that: The UE updates on LTE with what it maps from 5GS, by: [maps-5g-guti, comes-from-5gs, renews-radio-capability]}
      - {step: "20", that: "Of the two rejections, only that for the maximum number of UEs is left", unseen: It shows only in the answer to an AT command}
