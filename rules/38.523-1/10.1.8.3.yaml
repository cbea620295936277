version: 1
cases:
  - id: 38.523-1/10.1.8.3
    title: "NASC / PDU session establishment reject / Maximum number of PDU sessions reached / Back-off timer is zero or not included"
    read: steps
    checks:
      - {step: "4, 10, 16", that: "A request follows a reject with a timer of zero, or with none", unseen: "Only a request of the user, which no trace shows, obliges the UE to ask"}
