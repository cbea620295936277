version: 1
cases:
  - id: 38.523-1/10.1.8.2
    title: "NASC / PDU session establishment reject / Maximum number of PDU sessions reached / Back-off timer is deactivated"
    read: steps
    watch: 15s
    rules:
      - {is: 24.501/6.4.1.4.2/waits-t3585, with: '(not has("5GMM cause") and msg.answers == "PDU SESSION ESTABLISHMENT REQUEST" and msg.backoff == "0s") ?? false'}
      - {is: 24.501/6.3.2.3/completes-modification, since: {message: PDU SESSION ESTABLISHMENT REJECT, cause: 69}}
    checks:
      - {step: "5", that: "No request for that slice while T3585 is deactivated", by: waits-t3585}
      - {step: "11, 16, 22, 27", that: "A request follows a restart, a modification, an authentication and a release", unseen: "Only a request of the user, which no trace shows, obliges the UE to ask"}
      - {step: "14", that: "The modification is completed", by: completes-modification}
