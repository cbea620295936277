version: 1
cases:
  - id: 36.523-1/10.4.2
    title: "EPS bearer context deactivation / Re-establishment"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/6.4.4.3/accepts-deactivation, with: '(msg.apn == "ims" and session.default) ?? false'}
    checks:
      - {step: "2", that: "The deactivation of the IMS bearer is accepted", by: accepts-deactivation}
      - {step: "3", that: "The UE asks for that PDN connection again", missing: "Only a UE with IMS must, and no rule takes it for one"}
