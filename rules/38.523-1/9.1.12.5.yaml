version: 1
cases:
  - id: 38.523-1/9.1.12.5
    title: "NSAC / De-registration / 5GMM cause value #62 and rejected NSSAI"
    read: steps
    rules:
      - {is: 24.501/5.5.2.3.2/accepts-deregistration, with: '(msg.cause == 62) ?? false'}
      - {is: 24.501/4.6.2.2/no-rejected-slice, optional: true, since: {message: DEREGISTRATION REQUEST, from: network, cause: 62}}
      - {is: 24.501/4.6.2.2/no-session-on-rejected-slice, with: '(msg.name == "DEREGISTRATION REQUEST") ?? false'}
      - {is: 24.501/5.5.2.3.2/cause-62-registers-later, optional: true}
    checks:
      - {step: "2", that: The de-registration is accepted, by: accepts-deregistration}
      - {step: "3B", that: No registration asks for the slice while T3526 runs, by: no-rejected-slice}
      - {step: "4", that: No PDU session is asked for on the rejected slice, by: no-session-on-rejected-slice}
      - {step: "4", that: No connection is set up for that session, unseen: No trace shows that the user asked for the session}
      - {step: "6-23a1", that: The UE registers once T3526 has ended, by: cause-62-registers-later}
