version: 1
cases:
  - id: 38.523-1/10.1.8.1
    title: "NASC / PDU session establishment reject / Maximum number of PDU sessions reached / Back-off timer is neither zero nor deactivated"
    read: steps
    rules:
      - {is: 24.501/6.4.1.4.2/waits-t3585, with: '(not has("5GMM cause") and msg.answers == "PDU SESSION ESTABLISHMENT REQUEST" and msg.backoff > "0s") ?? false'}
    checks:
      - {step: "4, 17", that: "No request for that slice, or again for none, while T3585 runs", by: waits-t3585}
      - {step: "10", that: "Nor after a restart", by: waits-t3585}
      - {step: "12", that: "A request follows once T3585 has ended", unseen: "Only a request of the user, which no trace shows, obliges the UE to ask"}
