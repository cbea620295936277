version: 1
cases:
  - id: 36.523-1/10.6.1
    title: "UE requested PDN disconnect procedure accepted by the network"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/6.3.2/valid-session-request, with: 'msg.name == "PDN DISCONNECT REQUEST"'}
      - {is: 24.301/6.5/asks-about-live-bearer, with: 'msg.name == "PDN DISCONNECT REQUEST"'}
      - {is: 24.301/6.4.4.3/accepts-deactivation, with: 'msg.answers == "PDN DISCONNECT REQUEST"'}
    checks:
      - {step: "2", that: "The request has a PTI, and names the default bearer", by: [valid-session-request, asks-about-live-bearer]}
      - {step: "4", that: "The deactivation is accepted, without a PTI", by: accepts-deactivation}
