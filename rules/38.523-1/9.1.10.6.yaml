version: 1
cases:
  - id: 38.523-1/9.1.10.6
    title: "NSSAA / UE configuration update / Rejected NSSAI"
    read: steps
    watch: 5s
    rules:
      - {is: 24.501/5.5.1.2.2/announces-nssaa, with: '(has("Pending NSSAI")) ?? false'}
      - {is: 24.501/4.6.2.2/no-session-on-rejected-slice, with: '(msg.name == "CONFIGURATION UPDATE COMMAND" and msg.slice_cause == 2) ?? false'}
    checks:
      - {step: "2", that: The request announces NSSAA, by: announces-nssaa}
      - {step: "21, 27, 28a26", that: The UE holds the rejection until it is switched off or its USIM removed, unseen: It shows only in the answer to an AT command}
      - {step: "23", that: No PDU session is asked for on the rejected slice, by: no-session-on-rejected-slice}
      - {step: "23", that: No connection is set up for that session, unseen: No trace shows that the user asked for the session}
