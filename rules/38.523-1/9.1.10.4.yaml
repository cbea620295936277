version: 1
cases:
  - id: 38.523-1/9.1.10.4
    title: "NSSAA / Initial registration / Reject"
    read: steps
    rules:
      - {is: 24.501/4.6.2.2/no-rejected-slice, since: {message: REGISTRATION REJECT, cause: 62}}
      - {is: 24.501/5.5.1.2.2/names-slices, optional: true, since: {message: REGISTRATION REJECT, cause: 62}}
      - {is: 24.501/4.6.2.2/no-session-on-rejected-slice, with: '(msg.name == "REGISTRATION REJECT") ?? false'}
    checks:
      - {step: "19-28", that: "In the new TA the UE asks for the slice that was rejected for the area, and not for the other", by: [no-rejected-slice, names-slices]}
      - {step: "31B", that: The UE still holds the rejection for the failed authorization, unseen: It shows only in the answer to an AT command}
      - {step: "33", that: No PDU session is asked for on the rejected slice, by: no-session-on-rejected-slice}
      - {step: "33", that: No connection is set up for that session, unseen: No trace shows that the user asked for the session}
