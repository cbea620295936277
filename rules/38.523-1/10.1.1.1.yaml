version: 1
cases:
  - id: 38.523-1/10.1.1.1
    title: "PDU session authentication and authorization / During the UE-requested PDU session procedure"
    read: steps
    rules:
      - {is: 24.501/6.4/valid-session-request, with: 'ue.bench and msg.session == "PDU SESSION ESTABLISHMENT REQUEST"'}
      - {is: 24.501/6.4.1.2/gives-request-type, with: 'ue.bench'}
      - {is: 24.501/5.4.5.2.2/transport-names-session, with: 'ue.bench and msg.session == "PDU SESSION ESTABLISHMENT REQUEST"'}
      - {is: 24.501/6.3.1.2.2/authenticates-session, with: 'session.pending == "PDU SESSION ESTABLISHMENT REQUEST"'}
      - {is: 24.501/6.3/answers-for-that-session, since: {message: PDU SESSION AUTHENTICATION COMMAND, if: 'session.pending == "PDU SESSION ESTABLISHMENT REQUEST"'}, with: 'msg.session == "PDU SESSION AUTHENTICATION COMPLETE"'}
    checks:
      - {step: 5, that: "The request has a PTI, a session identity and a request type", by: [valid-session-request, transport-names-session, gives-request-type]}
      - {step: 5, that: It is for a free identity and the DNN that the user asked for, unseen: "No trace shows what the user asked for, or a local release"}
      - {step: 7, that: The authentication is completed for that session with an EAP response, by: [authenticates-session, answers-for-that-session]}
      - {step: 7, that: The EAP response is the right one, unseen: It is made with the credentials of the data network}
