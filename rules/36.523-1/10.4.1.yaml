version: 1
cases:
  - id: 36.523-1/10.4.1
    title: "EPS bearer context deactivation / Success"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/6.4.4.3/accepts-deactivation, with: msg.pti == 0}
      - {is: 24.301/6.3.2/answers-for-that-bearer, with: 'msg.name == "DEACTIVATE EPS BEARER CONTEXT ACCEPT"'}
      - {is: 24.301/7.3.2/refuses-dead-bearer, with: 'msg.name == "MODIFY EPS BEARER CONTEXT REQUEST"'}
      - {is: 24.301/6.5/asks-about-live-bearer, since: {message: TAU ACCEPT}, optional: true}
    checks:
      - {step: "11, 15, 19", that: "A dedicated, a default and an unknown bearer are deactivated with an accept", by: accepts-deactivation}
      - {step: "11", that: "The accept names that bearer", by: answers-for-that-bearer}
      - {step: "17", that: "A bearer that went with its default one is refused with #43", by: refuses-dead-bearer}
      - {step: "31", that: "The radio bearers are set up", missing: The RRC message that completes a reconfiguration is not read}
      - {step: "32A, 32C", that: "Bearers that got no radio bearer are refused with #43", missing: Which bearers got a radio bearer is not read}
      - {step: "43B, 43D", that: "So are those that an update accept left out", by: refuses-dead-bearer}
      - {step: "46", that: "No request on a PDN connection that has ended", by: asks-about-live-bearer}
