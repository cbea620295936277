version: 1
cases:
  - id: 38.523-1/9.1.7.2
    title: "Service request / CONNECTED mode user data transport / Abnormal / T3517"
    read: steps
    rules:
      - {is: 24.501/5.6.1.2.1/names-pending-data, with: ue.connected}
      - {is: 24.501/5.6.1.7/waits-t3517, with: ue.connected}
      - {is: 24.501/5.4.3.3/gives-identity, with: ue.procedure == "service"}
    checks:
      - {step: "4, 7", that: The request for data has the uplink data status, by: names-pending-data}
      - {step: "4, 7", that: The UE asks for service, unseen: Only the user plane shows that the UE has data to send}
      - {step: 7, that: The request is repeated no sooner than T3517 ends, by: waits-t3517}
      - {step: 9, that: IDENTITY RESPONSE with the 5G-GUTI, by: gives-identity}
