version: 1
cases:
  - id: 38.523-1/9.1.10.3
    title: "NSSAA / Initial registration / Rejected NSSAI, pending NSSAI"
    read: steps
    watch: 5s
    rules:
      - {is: 24.501/5.5.1.2.2/announces-nssaa, with: '(msg.slice_cause == 2) ?? false'}
      - {is: 24.501/5.5.1.3.2/repeats-nssaa, since: {message: REGISTRATION ACCEPT, if: '(msg.slice_cause == 2) ?? false'}}
      - {is: 24.501/4.6.2.2/no-session-on-rejected-slice, with: '(msg.name == "REGISTRATION ACCEPT" and msg.slice_cause == 2) ?? false'}
    checks:
      - {step: "2", that: The request announces NSSAA, by: announces-nssaa}
      - {step: "15, 21, 36, 38a5", that: The UE holds the rejection until it is switched off or its USIM removed, unseen: It shows only in the answer to an AT command}
      - {step: "17", that: No PDU session is asked for on the rejected slice, by: no-session-on-rejected-slice}
      - {step: "17", that: No connection is set up for that session, unseen: No trace shows that the user asked for the session}
      - {step: "23, 39", that: The later requests announce NSSAA too, by: repeats-nssaa}
      - {step: "38a2", that: The UE de-registers when its USIM is removed, missing: No rule demands a de-registration at that action}
      - {step: "53", that: A PDU session is asked for on the slice that is no longer rejected, unseen: No trace shows that the user asked for the session}
