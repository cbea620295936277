version: 1
cases:
  - id: 36.523-1/9.1.2.7
    title: "Authentication not accepted by the UE/ non-EPS authentication unacceptable"
    read: steps
    with: ue.lte
    rules:
      - 24.301/5.4.2.6/refuses-non-eps-challenge
      - {is: 24.301/5.4.2.3/answers-authentication, since: {message: AUTHENTICATION FAILURE, cause: 26}}
      - {is: 24.301/5.4.2.3/right-response, since: {message: AUTHENTICATION FAILURE, cause: 26}, optional: true}
    checks:
      - {step: "4", that: "AUTHENTICATION FAILURE #26 for a separation bit of 0", by: refuses-non-eps-challenge}
      - {step: "8", that: The right response to a sound challenge, by: [answers-authentication, right-response]}
