version: 1
cases:
  - id: 36.523-1/9.2.3.3.1
    title: "First Iu mode to S1 mode inter-system change after attach"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/5.5.3.2.2/comes-from-2g-3g, since: &off {message: DETACH REQUEST, from: ue, if: ue.bench and msg.switch_off}}
      - {is: 24.301/5.5.3.2.2/carries-identities, since: *off}
      - {is: 24.301/5.5.3.2.2/renews-radio-capability, with: ue.restarted}
      - {is: 24.301/5.3.1.1/names-mapped-mme, since: *off, optional: true}
      - {is: 24.301/D.1/signalling-cause, since: *off, with: 'msg.name == "TRACKING AREA UPDATE REQUEST" and (bit("Old GUTI type", 1, 1) or has("NonceUE"))', optional: true}
      - {is: 24.301/5.5.3.2.4/completes-update, since: {message: TAU REQUEST, if: 'ue.bench and has("NonceUE")'}}
    checks:
      - {step: 15, that: A connection for signalling, by: signalling-cause}
      - {step: 17, that: The UE names the MME of its mapped GUTI, by: names-mapped-mme}
      - {step: 17, that: "An update with a mapped GUTI has a nonce, the GPRS key number, the capabilities and an additional GUTI", by: comes-from-2g-3g}
      - {step: 17, that: The additional GUTI and the key set are those that the UE held, by: carries-identities}
      - {step: 17, that: The first update after an attach on 2G or 3G asks for a radio capability update, by: renews-radio-capability}
      - {step: 17, that: "The mapped GUTI, the P-TMSI signature and the GPRS key number are those given on 2G or 3G", unseen: They are assigned on 2G or 3G}
      - {step: 18A, that: TAU COMPLETE, by: completes-update}
