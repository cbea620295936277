version: 1
cases:
  - id: 36.523-1/9.1.3.2
    title: "NAS security mode command not accepted by the UE"
    read: title
    rules:
      - {is: 24.301/5.4.3.5/rejects-changed-capabilities, with: 'ue.lte and ue.procedure in ["attach", "update"]'}
