version: 1
cases:
  - id: 38.523-1/10.1.3.2
    title: "Network-requested PDU session release / Insufficient resources, insufficient resources for specific slice and DNN, abnormal / Invalid PDU session identity"
    read: steps
    watch: 5s
    rules:
      - {is: 24.501/6.4.1.4.2/waits-t3396, with: '(not has("5GMM cause") and session.exists and msg.pti == 0) ?? false'}
      - {is: 24.501/6.4.1.4.2/waits-t3584, with: '(not has("5GMM cause") and session.exists and msg.pti == 0) ?? false'}
      - {is: 24.501/7.3.2/reports-inactive-session, since: {message: PDU SESSION RELEASE COMMAND, cause: [26, 67], if: 'msg.starts_timer != "none"'}}
    checks:
      - {step: "6, 18", that: "No request without a DNN while T3396 runs or is deactivated", by: waits-t3396}
      - {step: "13", that: "A request follows a timer of zero", unseen: "Only a request of the user, which no trace shows, obliges the UE to ask"}
      - {step: "25", that: "The request names the DNN that the user gave", unseen: "Only a request of the user, which no trace shows, obliges the UE to ask"}
      - {step: "30, 42", that: "No request for that slice and DNN while T3584 runs or is deactivated", by: waits-t3584}
      - {step: "44", that: "A release of a released session gets 5GSM STATUS #43", by: reports-inactive-session}
