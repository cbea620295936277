version: 1
cases:
  - id: 36.523-1/22.5.1
    title: "NB-IoT / Authentication not accepted by the network, GUTI used / Authentication not accepted by the UE, SQN failure / Authentication not accepted by the UE, non-EPS authentication unacceptable / Network failing the authentication check"
    read: title
    rules:
      - {is: 24.301/5.4.2.5/authentication-reject-no-retry, with: 'ue.nb_iot'}
      - {is: 24.301/5.4.2.5/authentication-reject-fresh-attach, with: 'ue.nb_iot'}
      - {is: 24.301/5.4.2.6/synch-failure-has-auts, with: 'ue.nb_iot'}
      - {is: 24.301/5.4.2.6/refuses-non-eps-challenge, with: 'ue.nb_iot'}
