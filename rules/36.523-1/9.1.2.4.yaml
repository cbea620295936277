version: 1
cases:
  - id: 36.523-1/9.1.2.4
    title: "Authentication not accepted by the UE / MAC code failure"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/5.4.2.6/refuses-false-challenge, optional: true}
      - {is: 24.301/5.4.2.3/answers-authentication, since: {message: AUTHENTICATION FAILURE, cause: 20}}
      - {is: 24.301/5.4.2.3/right-response, since: {message: AUTHENTICATION FAILURE, cause: 20}, optional: true}
      - {is: 24.301/5.4.3.3/completes-security-mode, since: {message: AUTHENTICATION FAILURE, cause: 20}}
    checks:
      - {step: "4", that: "AUTHENTICATION FAILURE #20 for a wrong MAC, which only the keys show", by: refuses-false-challenge}
      - {step: "8", that: The right response to a sound challenge, by: [answers-authentication, right-response]}
      - {step: "10", that: SECURITY MODE COMPLETE, by: completes-security-mode}
