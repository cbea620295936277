version: 1
cases:
  - id: 36.523-1/9.1.2.5
    title: "Authentication not accepted by the UE / SQN failure"
    read: steps
    with: ue.lte
    rules:
      - 24.301/5.4.2.6/synch-failure-has-auts
      - {is: 24.301/5.4.4.3/gives-imsi, since: {message: AUTHENTICATION FAILURE, cause: 21}}
      - {is: 24.301/5.4.2.3/answers-authentication, since: {message: AUTHENTICATION FAILURE, cause: 21}}
      - {is: 24.301/5.4.2.3/right-response, since: {message: AUTHENTICATION FAILURE, cause: 21}, optional: true}
    checks:
      - {step: "4", that: "The challenge is refused with #21", unseen: Only the USIM knows which sequence numbers it accepts}
      - {step: "4", that: The synch failure has the AUTS, by: synch-failure-has-auts}
      - {step: "7", that: The IMSI is given when asked for, by: gives-imsi}
      - {step: "7", that: It is given before T3420 ends, missing: No rule sets so short a limit on an answer}
      - {step: "8", that: The right response to a sound challenge, by: [answers-authentication, right-response]}
