version: 1
cases:
  - id: 38.523-1/10.1.1.2
    title: "PDU session authentication and authorization / After the UE-requested PDU session procedure"
    read: steps
    rules:
      - {is: 24.501/6.3.1.2.2/authenticates-session, with: 'session.pending != "PDU SESSION ESTABLISHMENT REQUEST"'}
      - {is: 24.501/6.3/answers-for-that-session, since: {message: PDU SESSION AUTHENTICATION COMMAND, if: 'session.pending != "PDU SESSION ESTABLISHMENT REQUEST"'}}
      - {is: 24.501/6.3.3.3/completes-release, with: 'msg.session_cause == 29'}
    checks:
      - {step: "2, 5", that: The authentication is completed for that session with an EAP response, by: [authenticates-session, answers-for-that-session]}
      - {step: "2, 5", that: The EAP response is the right one, unseen: It is made with the credentials of the data network}
      - {step: 19, that: "The release with #29 is completed", by: [completes-release, answers-for-that-session]}
