version: 1
cases:
  - id: 38.523-1/10.1.2.2
    title: "Network-requested PDU session modification / Abnormal / PDU session in state PDU SESSION INACTIVE"
    read: steps
    rules:
      - {is: 24.501/7.3.2/reports-inactive-session, with: 'msg.session == "PDU SESSION MODIFICATION COMMAND"'}
    checks:
      - {step: 4, that: "5GSM STATUS #43 for the released session", by: reports-inactive-session}
