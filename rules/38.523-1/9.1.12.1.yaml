version: 1
cases:
  - id: 38.523-1/9.1.12.1
    title: "NSAC / Initial registration / Back-off timer"
    read: steps
    rules:
      - {is: 24.501/5.5.1.2.2/announces-er-nssai, with: '(msg.slice_cause == 3 and msg.t3526 > "0s") ?? false'}
      - {is: 24.501/4.6.2.2/no-session-on-rejected-slice, with: '(msg.name == "REGISTRATION ACCEPT" and msg.slice_cause == 3 and msg.t3526 > "0s") ?? false'}
    checks:
      - {step: "7", that: The request announces the extended rejected NSSAI, by: announces-er-nssai}
      - {step: "16, 22, 26", that: The UE holds each rejection until its T3526 ends or it is switched off, unseen: It shows only in the answer to an AT command}
      - {step: "18, 20", that: No PDU session is asked for on the rejected slice, by: no-session-on-rejected-slice}
      - {step: "18, 20", that: No connection is set up for that session, unseen: No trace shows that the user asked for the session}
