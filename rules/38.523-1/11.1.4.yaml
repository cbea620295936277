version: 1
cases:
  - id: 38.523-1/11.1.4
    title: "MO MMTEL voice call setup from NR RRC_CONNECTED / EPS Fallback with redirection / Single registration mode with N26 interface / E-UTRAN cell selection using cell status barred / Success"
    read: steps
    rules:
      - {is: 24.301/5.5.3.2.2/maps-5g-guti, with: 'ue.bench and ue.n26 and ue.left_after == "terminating" and not bit("NAS key set identifier", 1, 4)'}
      - {is: 24.301/5.5.3.2.2/comes-from-5gs, with: 'ue.bench and ue.n26 and ue.left_after == "terminating" and not bit("NAS key set identifier", 1, 4)'}
      - {is: 24.301/5.5.3.2.2/keeps-5g-key, with: 'ue.bench and ue.n26 and ue.left_after == "terminating" and not bit("NAS key set identifier", 1, 4)'}
    checks:
      - {step: "18", that: "A protected update on LTE with the mapped 5G-GUTI, the number of the 5G key set, the UE status and the 5G capabilities", by: [maps-5g-guti, comes-from-5gs, keeps-5g-key]}
      - {step: "parallel 1a8 or 1b6", that: "The call is completed", unseen: It shows only in SIP}
