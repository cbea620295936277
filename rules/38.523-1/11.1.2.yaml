version: 1
cases:
  - id: 38.523-1/11.1.2
    title: "MO MMTEL voice call setup from NR RRC_IDLE / EPS Fallback with redirection / Single registration mode without N26 interface / Success"
    read: steps
    rules:
      - 24.501/5.6.1.2.1/calls-with-data
      - {is: 24.501/5.6.1.2.1/names-pending-data, with: 'msg.opened_for == "voice"'}
      - {is: 24.301/5.5.1.2.2/attaches-with-own-guti, with: 'not ue.n26 and ue.left_after == "normal"', optional: true}
      - {is: 24.301/6.5.1.2/hands-session-over, with: 'not ue.n26 and ue.left_after == "normal"', optional: true}
      - {is: 24.301/6.5.1.2/names-pdu-session, with: 'not ue.n26 and ue.left_after == "normal"', optional: true}
      - {is: 24.301/5.5.3.2.2/maps-5g-guti, with: 'not ue.n26 and ue.left_after == "normal"', optional: true}
      - {is: 24.301/5.5.3.2.2/comes-from-5gs, with: 'not ue.n26 and ue.left_after == "normal"', optional: true}
      - {is: 24.301/6.5.1.2/starts-anew, optional: true}
    checks:
      - {step: "3", that: "The connection on NR is opened for a voice call", unseen: A trace does not show that the user has dialled}
      - {step: "5", that: "A service request for data, with the uplink data status", by: [calls-with-data, names-pending-data]}
      - {step: "8a1", that: "Either an attach with the native GUTI, the request type for a handover and a PDU session identity", by: [attaches-with-own-guti, hands-session-over, names-pdu-session]}
      - {step: "8b1", that: "Or an update with the mapped 5G-GUTI, the UE status and the 5G capabilities", by: [maps-5g-guti, comes-from-5gs]}
      - {step: "8b3", that: "After #9 to that update, an attach with an initial request and a PDU session identity", by: starts-anew}
      - {step: "parallel 6", that: "The call is completed", unseen: It shows only in SIP}
