version: 1
cases:
  - id: 38.523-1/10.1.2.3
    title: "Network-requested PDU session modification / new P-CSCF address / Initial IMS registration"
    read: steps
    rules:
      - {is: 24.501/6.3.2.3/completes-modification, with: 'msg.pti == 0 and has("Extended protocol configuration options")'}
      - {is: 24.501/6.3/answers-for-that-session, since: {message: PDU SESSION MODIFICATION COMMAND, if: 'msg.pti == 0 and has("Extended protocol configuration options")'}, with: 'msg.session == "PDU SESSION MODIFICATION COMPLETE"'}
      - {is: 24.501/6.3/heeds-session-command, since: {message: PDU SESSION MODIFICATION COMMAND, if: 'msg.pti == 0 and has("Extended protocol configuration options")'}, with: 'msg.session in ["PDU SESSION MODIFICATION COMMAND", "PDU SESSION MODIFICATION COMPLETE"]'}
    checks:
      - {step: 2, that: The modification is completed for that session, by: [completes-modification, answers-for-that-session, heeds-session-command]}
      - {step: 3-10, that: IMS registration through the new P-CSCF, unseen: SIP shows only on the user plane}
