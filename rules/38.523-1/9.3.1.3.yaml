version: 1
cases:
  - id: 38.523-1/9.3.1.3
    title: "Inter-system mobility and periodic registration update / Rejected / Single-registration mode with N26 / Handling of EPC relevant parameters"
    read: steps
    rules:
      - 24.301/5.5.1.2.2/fresh-after-5gs-9
      # The two codings of 30 s.
      - {is: 24.501/5.3.7/periodic-on-time, since: &s1 {message: REGISTRATION ACCEPT, if: 'ue.bench and (octet("T3512 value", 3) in [111, 129])'}}
      - {is: 24.501/5.5.1.3.2/updates-with-guti, since: *s1, with: msg.type == "periodic"}
    checks:
      - {step: 2, that: "A periodic update when T3512 ends, with the 5G-GUTI and the key set held", by: [periodic-on-time, updates-with-guti]}
      - {step: 5, that: "After #9 on NR, an attach on LTE with the IMSI and no key set", by: fresh-after-5gs-9}
