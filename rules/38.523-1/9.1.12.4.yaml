version: 1
cases:
  - id: 38.523-1/9.1.12.4
    title: "NSAC / Generic UE configuration update / Rejected NSSAI"
    read: steps
    watch: 15s
    rules:
      - {is: 24.501/5.4.4.3/acknowledges-update, with: '(msg.slice_cause == 3) ?? false'}
      - {is: 24.501/4.6.2.2/no-session-on-rejected-slice, with: '(msg.name == "CONFIGURATION UPDATE COMMAND" and msg.slice_cause == 3) ?? false'}
    checks:
      - {step: "2", that: The command is acknowledged, by: acknowledges-update}
      - {step: "6", that: No PDU session is asked for on the rejected slice, by: no-session-on-rejected-slice}
      - {step: "6", that: No connection is set up for that session, unseen: No trace shows that the user asked for the session}
      - {step: "6A, 8", that: The UE holds the rejection until T3526 ends, unseen: It shows only in the answer to an AT command}
