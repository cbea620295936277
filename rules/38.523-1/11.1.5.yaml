version: 1
cases:
  - id: 38.523-1/11.1.5
    title: "MO MMTEL voice call setup from NR RRC_CONNECTED / EPS Fallback with redirection / Single registration mode without N26 interface / E-UTRAN cell selection using cell status reservation / Success"
    read: steps
    rules:
      - 24.501/5.6.1.2.1/terminating-service-type
      - {is: 24.301/5.5.1.2.2/attaches-with-own-guti, with: 'not ue.n26 and ue.left_after == "terminating"', optional: true}
      - {is: 24.301/6.5.1.2/hands-session-over, with: 'not ue.n26 and ue.left_after == "terminating"', optional: true}
      - {is: 24.301/6.5.1.2/names-pdu-session, with: 'not ue.n26 and ue.left_after == "terminating"', optional: true}
      - {is: 24.301/5.5.3.2.2/maps-5g-guti, with: 'not ue.n26 and ue.left_after == "terminating"', optional: true}
      - {is: 24.301/5.5.3.2.2/comes-from-5gs, with: 'not ue.n26 and ue.left_after == "terminating"', optional: true}
      - {is: 24.301/6.5.1.2/starts-anew, optional: true}
    checks:
      - {step: "3-9", that: "The paging is answered with a request for mobile terminated services", by: terminating-service-type}
      - {step: "14-27", that: "Either an attach with the native GUTI, the request type for a handover and a PDU session identity", by: [attaches-with-own-guti, hands-session-over, names-pdu-session]}
      - {step: "14-27", that: "Or an update with the mapped 5G-GUTI, the UE status and the 5G capabilities", by: [maps-5g-guti, comes-from-5gs]}
      - {step: "14-27", that: "After #9 to that update, an attach with an initial request and a PDU session identity", by: starts-anew}
