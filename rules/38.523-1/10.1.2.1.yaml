version: 1
cases:
  - id: 38.523-1/10.1.2.1
    title: "Network-requested PDU session modification / Accepted"
    read: steps
    rules:
      - {is: 24.501/6.3.2.3/completes-modification, with: 'msg.pti == 0'}
      - {is: 24.501/6.3/answers-for-that-session, since: {message: PDU SESSION MODIFICATION COMMAND, if: 'msg.pti == 0'}, with: 'msg.session == "PDU SESSION MODIFICATION COMPLETE"'}
      - {is: 24.501/6.3/heeds-session-command, since: {message: PDU SESSION MODIFICATION COMMAND, if: 'msg.pti == 0'}, with: 'msg.session in ["PDU SESSION MODIFICATION COMMAND", "PDU SESSION MODIFICATION COMPLETE"]'}
    checks:
      - {step: 2, that: The modification is completed for that session, by: [completes-modification, answers-for-that-session, heeds-session-command]}
      - {step: 4, that: Data returns on the QoS flow, unseen: It shows only on the user plane}
