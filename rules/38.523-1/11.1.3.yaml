version: 1
cases:
  - id: 38.523-1/11.1.3
    title: "MO MMTEL voice call setup from NR RRC_CONNECTED / EPS Fallback with handover / Single registration mode with N26 interface / Success"
    read: steps
    rules:
      - {is: 24.301/5.5.3.2.2/maps-5g-guti, with: 'bit("NAS key set identifier", 1, 4)'}
      - {is: 24.301/5.5.3.2.2/comes-by-handover, with: 'bit("NAS key set identifier", 1, 4)'}
      - {is: 24.301/5.5.3.2.2/keeps-5g-key, with: 'bit("NAS key set identifier", 1, 4)'}
    checks:
      - {step: "18", that: "The UE completes the handover to LTE", missing: No rule awaits the RRC message that completes a handover}
      - {step: "19", that: "A protected update on LTE with the mapped 5G-GUTI, the number of the 5G key set, the UE status and the 5G capabilities", by: [maps-5g-guti, comes-by-handover, keeps-5g-key]}
      - {step: "parallel 1a8 or 1b6", that: "The call is completed", unseen: It shows only in SIP}
