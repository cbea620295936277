version: 1
cases:
  - id: 36.523-1/9.2.2.2.1
    title: "NW initiated detach / re-attach required"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/5.5.2.3.2/accepts-detach, with: ue.procedure == "none" and msg.type == "re-attach"}
      - 24.301/5.5.2.3.2/re-attaches
      - {is: 24.301/5.5.1.2.4/completes-attach, since: {message: DETACH REQUEST, from: network, if: msg.type == "re-attach"}}
    checks:
      - {step: 2, that: DETACH ACCEPT, by: accepts-detach}
      - {step: 4, that: "An attach with the GUTI, the key set and the last visited TAI held", by: re-attaches}
      - {step: 6, that: ATTACH COMPLETE, by: completes-attach}
