version: 1
cases:
  - id: 36.523-1/22.6.1
    title: "NB-IoT / UE routing of uplinks packets / User Plane / UE requested PDN disconnect procedure accepted by the network"
    read: steps
    with: ue.nb_iot
    rules:
      - {is: 24.301/6.3.2/valid-session-request, with: 'msg.name == "PDN DISCONNECT REQUEST"'}
      - {is: 24.301/6.5/asks-about-live-bearer, with: 'msg.name == "PDN DISCONNECT REQUEST"'}
    checks:
      - {step: "4, 8, 10", that: "Packets follow the filters", unseen: User data is not read}
      - {step: "16a12", that: "The request has a PTI, and names the default bearer", by: [valid-session-request, asks-about-live-bearer]}
