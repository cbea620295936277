version: 1
cases:
  - id: 38.523-1/9.1.1.4
    title: "5G AKA based primary authentication and key agreement / 5G-AKA related procedures"
    read: steps
    rules:
      - {is: 24.501/5.4.1.3.6/refuses-false-challenge, optional: true}
      - 24.501/5.4.1.3.6/refuses-non-5g-challenge
      - {is: 24.501/5.4.1.3.6/names-fault, with: 'msg.cause != 71'}
      - 24.501/5.4.1.3.3/answers-authentication
      - {is: 24.501/5.4.1.3.3/right-response, optional: true}
      - {is: 24.501/5.4.2.3/resends-request, since: {message: AUTHENTICATION FAILURE, cause: [20, 21, 26]}}
    checks:
      - {step: "6", that: "AUTHENTICATION FAILURE #20 for a wrong MAC, which only the keys show", by: refuses-false-challenge}
      - {step: "8", that: The right response to a sound challenge, by: [answers-authentication, right-response]}
      - {step: "10, 31, 52", that: SECURITY MODE COMPLETE holds the whole request, by: resends-request}
      - {step: "27", that: "AUTHENTICATION FAILURE #26 for a separation bit of 0", by: refuses-non-5g-challenge}
      - {step: "48", that: "The challenge is refused with #21", unseen: Only the USIM knows which sequence numbers it accepts}
      - {step: "48", that: The synch failure has the AUTS, by: names-fault}
