version: 1
cases:
  - id: 36.523-1/9.2.3.3.2
    title: "Iu mode to S1 mode intersystem change / ISR is active / Expiry of T3312 in E-UTRAN or T3412 in UTRAN and further intersystem change"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/5.5.3.2.2/comes-from-2g-3g, since: &isr {message: TAU ACCEPT, if: 'ue.bench and bit("EPS update result", 1, 3) and has("T3423 value")'}}
      - {is: 24.301/5.5.3.2.2/carries-identities, since: *isr}
    checks:
      - {step: 19, that: An update with the native GUTI once T3412 has ended on 3G, unseen: Whether ISR is still active is settled on 3G}
      - {step: 23, that: The GUTI is a mapped one once T3423 has ended too, unseen: That follows from the routing area updates on 3G}
      - {step: 23, that: "An update with a mapped GUTI has a nonce, the GPRS key number, the capabilities and an additional GUTI", by: comes-from-2g-3g}
      - {step: 23, that: The additional GUTI and the key set are those that the UE held, by: carries-identities}
