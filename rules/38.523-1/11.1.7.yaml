version: 1
cases:
  - id: 38.523-1/11.1.7
    title: "Emergency call setup from NR RRC_IDLE / Emergency Services Fallback to EPS with redirection / Single registration mode with N26 interface / Success"
    read: steps
    rules:
      - {is: 24.501/4.5.6/emergency-cause, with: 'msg.name == "SERVICE REQUEST"'}
      - 24.501/5.6.1.2.1/emergency-service-type
      - 24.301/D.1/emergency-fallback-cause
      - {is: 24.301/5.5.3.2.2/maps-5g-guti, with: 'ue.left_after == "emergency"'}
      - {is: 24.301/5.5.3.2.2/comes-from-5gs, with: 'ue.left_after == "emergency"'}
      - {is: 24.301/5.5.3.2.2/keeps-5g-key, with: 'ue.left_after == "emergency"'}
      - {is: 24.301/5.5.3.2.4/completes-update, since: {message: TAU REQUEST, if: '(ue.left_after == "emergency") ?? false'}}
      - 24.301/6.5.1.2/emergency-after-fallback
      - {is: 24.301/6.5.1.2/emergency-without-apn, since: {message: TAU REQUEST, if: '(ue.left_after == "emergency") ?? false'}}
      - {is: 24.301/6.4.2.3/answers-dedicated-bearer, since: {message: TAU REQUEST, if: '(ue.left_after == "emergency") ?? false'}}
    checks:
      - {step: "preamble", that: "The registration announces S1 mode", unseen: Only the declaration of the UE says that it supports S1 mode}
      - {step: "3", that: "The connection on NR is opened as an emergency call", by: emergency-cause}
      - {step: "5", that: "A service request for emergency services fallback", by: emergency-service-type}
      - {step: "7", that: "The connection on LTE is opened as an emergency call", by: emergency-fallback-cause}
      - {step: "7", that: "A protected update on LTE with the mapped 5G-GUTI, the number of the 5G key set, the UE status and the 5G capabilities", by: [maps-5g-guti, comes-from-5gs, keeps-5g-key]}
      - {step: "11", that: "The update is completed", by: completes-update}
      - {step: "14", that: "A request for an emergency PDN connection, without an APN", by: [emergency-after-fallback, emergency-without-apn]}
      - {step: "20", that: "The speech bearer is accepted", by: answers-dedicated-bearer}
