version: 1
cases:
  - id: 36.523-1/22.5.1
    title: "NB-IoT / Authentication not accepted by the network, GUTI used / Authentication not accepted by the UE, SQN failure / Authentication not accepted by the UE, non-EPS authentication unacceptable / Network failing the authentication check"
    read: steps
    with: ue.nb_iot
    watch: 30s
    rules:
      - 24.301/5.4.2.5/authentication-reject-no-retry
      - 24.301/5.4.2.5/authentication-reject-fresh-attach
      - 24.301/5.4.2.6/synch-failure-has-auts
      - 24.301/5.4.2.6/refuses-non-eps-challenge
      - {is: 24.301/5.4.2.3/answers-authentication, since: {message: AUTHENTICATION FAILURE, cause: [21, 26]}}
      - {is: 24.301/5.4.2.3/right-response, since: {message: AUTHENTICATION FAILURE, cause: [21, 26]}, optional: true}
      - 24.301/5.4.2.7/bars-false-cell
    checks:
      - {step: "5, 6-7", that: "No request after the reject, nor an answer to paging", by: authentication-reject-no-retry}
      - {step: "10", that: Attach with the IMSI and no key after a power cycle, by: authentication-reject-fresh-attach}
      - {step: "12", that: "The challenge is refused with #21", unseen: Only the USIM knows which sequence numbers it accepts}
      - {step: "12", that: The synch failure has the AUTS, by: synch-failure-has-auts}
      - {step: "15, 22", that: The right response to a sound challenge, by: [answers-authentication, right-response]}
      - {step: "18", that: "AUTHENTICATION FAILURE #26 for a separation bit of 0", by: refuses-non-eps-challenge}
      - {step: "27-28", that: No answer to paging on the cell after T3418, by: bars-false-cell}
