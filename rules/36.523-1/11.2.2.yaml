version: 1
cases:
  - id: 36.523-1/11.2.2
    title: "Emergency bearer services / Normal cell / LIMITED-SERVICE / Attach / PDN connect"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/D.1/emergency-cause, with: 'msg.name == "ATTACH REQUEST"'}
      - 24.301/6.5.1.2/emergency-request-type
      - {is: 24.301/6.5.1.2/emergency-without-apn, with: 'msg.with_attach'}
      - 24.301/5.5.1.2.2/emergency-attach-type
    checks:
      - {step: "4", that: "The connection is opened as an emergency call", by: emergency-cause}
      - {step: "6", that: "An emergency attach, with a request for an emergency PDN connection and no APN", by: [emergency-attach-type, emergency-request-type, emergency-without-apn]}
