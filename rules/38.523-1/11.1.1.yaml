version: 1
cases:
  - id: 38.523-1/11.1.1
    title: "MO MMTEL voice call setup from NR RRC_IDLE / EPS Fallback with redirection / Single registration mode with N26 interface / Success"
    read: steps
    rules:
      - 24.501/5.6.1.2.1/calls-with-data
      - {is: 24.501/5.6.1.2.1/names-pending-data, with: 'msg.opened_for == "voice"'}
      - {is: 24.301/5.5.3.2.2/maps-5g-guti, with: 'ue.bench and ue.n26 and ue.left_after == "normal"'}
      - {is: 24.301/5.5.3.2.2/comes-from-5gs, with: 'ue.bench and ue.n26 and ue.left_after == "normal"'}
      - {is: 24.301/5.5.3.2.2/keeps-5g-key, with: 'ue.bench and ue.n26 and ue.left_after == "normal"'}
      - {is: 24.501/5.5.1.3.2/maps-guti, since: {message: SERVICE REQUEST, if: '(msg.opened_for == "voice") ?? false'}, optional: true}
    checks:
      - {step: "2", that: "The connection on NR is opened for a voice call", unseen: A trace does not show that the user has dialled}
      - {step: "4", that: "A service request for data, with the uplink data status", by: [calls-with-data, names-pending-data]}
      - {step: "15-20", that: "A protected update on LTE with the mapped 5G-GUTI, the number of the 5G key set, the UE status and the 5G capabilities", by: [maps-5g-guti, comes-from-5gs, keeps-5g-key]}
      - {step: "parallel 5", that: "The call is completed", unseen: It shows only in SIP}
      - {step: "35", that: "Back on NR, a mobility update with the mapped GUTI", by: maps-guti}
