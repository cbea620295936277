version: 1
cases:
  - id: 38.523-1/9.1.12.2
    title: "NSAC / Initial registration / Back-off timer is not provided or zero"
    read: steps
    rules:
      - {is: 24.501/5.5.1.2.2/announces-er-nssai, with: '(msg.slice_cause == 3 and msg.t3526 == "0s") ?? false'}
      - {is: 24.501/4.6.2.2/no-session-on-rejected-slice, with: '(msg.name == "REGISTRATION ACCEPT" and msg.slice_cause == 3 and msg.t3526 == "0s") ?? false'}
    checks:
      - {step: "2", that: The request announces the extended rejected NSSAI, by: announces-er-nssai}
      - {step: "16, 19", that: "The UE holds the rejection without a timer value, and not the one whose value is zero", unseen: It shows only in the answer to an AT command}
      - {step: "18", that: No PDU session is asked for on the rejected slice, by: no-session-on-rejected-slice}
      - {step: "18", that: No connection is set up for that session, unseen: No trace shows that the user asked for the session}
