version: 1
cases:
  - id: 36.523-1/11.2.1
    title: "Emergency bearer services / Normal cell / NORMAL-SERVICE / Local Emergency Numbers List sent in the Attach / PDN connect new emergency EPS bearer context / Service request / Emergency PDN disconnect"
    read: steps
    with: ue.lte
    rules:
      - 24.301/D.1/emergency-service-cause
      - 24.301/6.5.1.2/asks-for-emergency-pdn
      - {is: 24.301/6.5.1.2/emergency-without-apn, with: 'not msg.with_attach'}
      - 24.301/6.5.1.1/one-emergency-pdn
      - {is: 24.301/6.4.1.3/answers-default-bearer, with: 'session.emergency ?? false'}
      - {is: 24.301/6.4.2.3/answers-dedicated-bearer, with: 'session.emergency ?? false'}
      - {is: 24.301/6.4.4.3/accepts-deactivation, with: 'session.emergency ?? false'}
    checks:
      - {step: "2A, 2", that: "A service request on a connection opened as an emergency call", by: emergency-service-cause}
      - {step: "3-13", that: "A request for an emergency PDN connection without an APN, whose default bearer is accepted", by: [asks-for-emergency-pdn, emergency-without-apn, answers-default-bearer]}
      - {step: "3-13", that: "The speech bearer is accepted", by: answers-dedicated-bearer}
      - {step: "16", that: "No request for a second emergency PDN connection", by: one-emergency-pdn}
      - {step: "21", that: "The deactivation of the emergency bearer is accepted", by: accepts-deactivation}
