version: 1
cases:
  - id: 38.523-1/10.1.8.4
    title: "NSAC / 5GSM message not forwarded / Back-off timer"
    read: steps
    rules:
      - {is: 24.501/6.4.1.4.2/waits-t3585, with: 'has("5GMM cause") ?? false'}
    checks:
      - {step: "4, 6", that: "No request for that slice while T3585 runs", by: waits-t3585}
      - {step: "8, 14", that: "A request follows without a slice, and for that slice once T3585 has ended", unseen: "Only a request of the user, which no trace shows, obliges the UE to ask"}
