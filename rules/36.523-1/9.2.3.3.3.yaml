version: 1
cases:
  - id: 36.523-1/9.2.3.3.3
    title: "Iu mode to S1 mode intersystem change / Periodic TAU and RAU / ISR activated, T34xx expired"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/5.5.3.2.2/comes-from-2g-3g, since: &isr {message: TAU ACCEPT, if: 'ue.bench and bit("EPS update result", 1, 3) and has("T3423 value")'}}
      - {is: 24.301/5.5.3.2.2/carries-identities, since: *isr}
    checks:
      - {step: 14, that: The GUTI is a mapped one once T3412 and T3423 have ended, unseen: That follows from the routing area updates on 3G}
      - {step: 14, that: "An update with a mapped GUTI has a nonce, the GPRS key number, the capabilities and an additional GUTI", by: comes-from-2g-3g}
      - {step: 14, that: The additional GUTI and the key set are those that the UE held, by: carries-identities}
