version: 1
cases:
  - id: 38.523-1/10.1.8.5
    title: "NSAC / Maximum number of PDU sessions reached / Emergency service"
    read: steps
    rules:
      - {is: 24.501/6.4.1.4.2/waits-t3585, with: '(ue.bench and not has("5GMM cause") and msg.answers == "PDU SESSION ESTABLISHMENT REQUEST" and msg.backoff > "0s") ?? false'}
    checks:
      - {step: "4", that: "No request for that slice while T3585 runs", by: waits-t3585}
      - {step: "8", that: "An emergency request follows all the same", unseen: "Only a request of the user, which no trace shows, obliges the UE to ask"}
