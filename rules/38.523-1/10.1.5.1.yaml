version: 1
cases:
  - id: 38.523-1/10.1.5.1
    title: "UE-requested PDU session modification"
    read: steps
    rules:
      - {is: 24.501/6.4/valid-session-request, with: 'msg.session == "PDU SESSION MODIFICATION REQUEST"'}
      - {is: 24.501/6.4/asks-about-active-session, with: 'msg.session == "PDU SESSION MODIFICATION REQUEST"', optional: true}
      - {is: 24.501/6.3.2.3/completes-modification, with: 'msg.answers == "PDU SESSION MODIFICATION REQUEST"'}
      - {is: 24.501/6.3/answers-for-that-session, since: PDU SESSION MODIFICATION REQUEST, with: 'msg.session == "PDU SESSION MODIFICATION COMPLETE"'}
    checks:
      - {step: 2, that: The UE asks for the modification, unseen: No trace shows what the user asked for}
      - {step: 2, that: The request has a PTI and is for an active session, by: [valid-session-request, asks-about-active-session]}
      - {step: 4, that: The modification is completed for that session, by: [completes-modification, answers-for-that-session]}
