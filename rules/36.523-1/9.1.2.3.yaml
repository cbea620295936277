version: 1
cases:
  - id: 36.523-1/9.1.2.3
    title: "Authentication not accepted by the network, GUTI used, authentication reject and re-authentication"
    read: steps
    with: ue.lte
    rules:
      - 24.301/5.4.2.5/authentication-reject-no-retry
      - 24.301/5.4.2.5/authentication-reject-fresh-attach
      - {is: 24.301/5.4.2.3/answers-authentication, since: AUTHENTICATION REJECT}
      - {is: 24.301/5.4.2.3/right-response, since: AUTHENTICATION REJECT, optional: true}
      - {is: 24.301/5.4.3.3/completes-security-mode, since: AUTHENTICATION REJECT}
    checks:
      - {step: "7", that: No attach after the reject, by: authentication-reject-no-retry}
      - {step: "8, 9", that: No answer to paging with the S-TMSI or the IMSI, by: authentication-reject-no-retry}
      - {step: "12", that: Attach with the IMSI and no key after a power cycle, by: authentication-reject-fresh-attach}
      - {step: "14", that: The right response to a sound challenge, by: [answers-authentication, right-response]}
      - {step: "16", that: SECURITY MODE COMPLETE, by: completes-security-mode}
