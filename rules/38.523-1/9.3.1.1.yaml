version: 1
cases:
  - id: 38.523-1/9.3.1.1
    title: "Inter-system mobility registration update / Single-registration mode with N26 / 5GMM-IDLE / 5GC to EPC"
    read: steps
    rules:
      - 24.301/5.5.3.2.2/comes-from-5gs
      - 24.301/5.5.3.2.2/maps-5g-guti
      - {is: 24.301/5.5.3.2.2/renews-radio-capability, with: ue.crosses_registered}
      - {is: 24.301/4.4.2.3/protects-request, with: 'ue.bench and bit("UE status", 3, 2)'}
    checks:
      - {step: 2, that: "A protected update on LTE that calls its GUTI native, with the bearer status and the 5G capabilities", by: [comes-from-5gs, protects-request]}
      - {step: 2, that: "It has the UE status and the GUTI mapped from the 5G-GUTI, and asks for a radio capability update", by: [maps-5g-guti, renews-radio-capability]}
