version: 1
cases:
  - id: 38.523-1/10.1.6.2
    title: "UE-requested PDU session release / Abnormal / Collision with network-requested PDU session release procedure"
    read: steps
    rules:
      - {is: 24.501/6.4/valid-session-request, with: 'ue.bench and msg.session == "PDU SESSION RELEASE REQUEST"'}
      - {is: 24.501/6.4/asks-about-active-session, with: 'ue.bench and msg.session == "PDU SESSION RELEASE REQUEST"', optional: true}
      - {is: 24.501/6.3.3.3/completes-release, with: 'msg.pti == 0 and session.pending == "PDU SESSION RELEASE REQUEST"'}
      - {is: 24.501/6.3/answers-for-that-session, since: {message: PDU SESSION RELEASE COMMAND, if: 'msg.pti == 0 and session.pending == "PDU SESSION RELEASE REQUEST"'}, with: 'msg.session == "PDU SESSION RELEASE COMPLETE"'}
    checks:
      - {step: 4, that: The UE asks for the release, unseen: No trace shows what the user asked for}
      - {step: 4, that: The request has a PTI and is for an active session, by: [valid-session-request, asks-about-active-session]}
      - {step: 6, that: "The network's release is completed for that session", by: [completes-release, answers-for-that-session]}
