version: 1
cases:
  - id: 38.523-1/9.1.7.1
    title: "Service request / Idle mode uplink user data transport / Rejected / Restricted service area, abnormal / T3517, T3525"
    read: steps
    rules:
      - {is: 24.501/5.6.1.2/service-identity, with: ue.registered}
      - {is: 24.501/5.6.1.2.1/names-pending-data, with: not ue.connected}
      - 24.501/5.6.1.5/reject-28-updates
      - 24.501/5.6.1.7/waits-t3517
      - 24.501/5.6.1.7/waits-t3525
    checks:
      - {step: "4, 8H, 10", that: The UE asks for service, unseen: Only the user plane shows that the UE has data to send}
      - {step: "4, 8H", that: The request has the 5G-S-TMSI and key set held, by: service-identity}
      - {step: 7AB, that: "A registration update after #28", by: reject-28-updates}
      - {step: "8H, 10", that: The request has the uplink data status, by: names-pending-data}
      - {step: 9, that: No repeat before T3517 ends, by: waits-t3517}
      - {step: 11, that: No request during T3525 after the fifth, by: waits-t3525}
