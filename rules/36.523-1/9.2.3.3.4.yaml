version: 1
cases:
  - id: 36.523-1/9.2.3.3.4
    title: "First S1 mode to Iu mode inter-system change after attach"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/5.5.3.2.2/comes-from-2g-3g}
      - {is: 24.301/5.5.3.2.2/carries-identities}
      - {is: 24.301/5.3.1.1/names-mapped-mme, optional: true}
      - {is: 24.301/D.1/signalling-cause, with: 'msg.name == "TRACKING AREA UPDATE REQUEST" and (bit("Old GUTI type", 1, 1) or has("NonceUE"))', optional: true}
    checks:
      - {step: 2-11, that: The UE updates its routing area, unseen: Those steps are on 3G}
      - {step: 12, that: A connection for signalling, by: signalling-cause}
      - {step: 14, that: The UE names the MME of its mapped GUTI, by: names-mapped-mme}
      - {step: 14, that: "An update with a mapped GUTI has a nonce, the GPRS key number, the capabilities and an additional GUTI", by: comes-from-2g-3g}
      - {step: 14, that: The additional GUTI and the key set are those that the UE held, by: carries-identities}
      - {step: 14, that: "The mapped GUTI, the P-TMSI signature and the GPRS key number are those given on 2G or 3G", unseen: They are assigned on 2G or 3G}
