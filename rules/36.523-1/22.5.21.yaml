version: 1
cases:
  - id: 36.523-1/22.5.21
    title: "NB-IoT/APN rate control for MO exception data"
    read: steps
    with: ue.nb_iot
    rules:
      - 24.301/6.3.9/keeps-apn-rate
    checks:
      - {step: "20, 21B, 24A", that: The UE sends each exception report that the limit allows, unseen: Only the user's command says that the UE has a report to send}
      - {step: 22, that: No sixth message in the minute, by: keeps-apn-rate}
      - {step: 24A, that: At most two messages in the next minute, unseen: "The limit allows five, and only the user's commands say that there are two"}
