# What a UE must say when it comes from another RAT. The trace lacks what happened there, so only a bench is held to this.
version: 1
rules:
  - id: 24.301/5.5.3.2.2/comes-from-2g-3g
    title: With a GUTI mapped from a P-TMSI, give a nonce, the GPRS key number, the capabilities and the GUTI held
    clause: TS 24.301 5.5.3.2.2, 8.2.29
    with: ue.bench and not ue.connected and (has("UE network capability") or has("NonceUE") or has("GPRS ciphering key sequence number"))
    when:
      message: TAU REQUEST
      # Before Release 10 there is no Old GUTI type. A mapped key set shows a change in connected mode.
      if: &mapped '((has("Old GUTI type") ? bit("Old GUTI type", 1, 1) : has("NonceUE")) and (msg.ksi == 7 or not bit("NAS key set identifier", 1, 4))) ?? false'
    then:
      having:
        - has("NonceUE")
        - has("GPRS ciphering key sequence number")
        - msg.type == "periodic" or has("UE network capability") and has("MS network capability")
        - msg.ksi == 7 or has("Additional GUTI")
    limits: A UE is taken to hold a GUTI if it names a native key set, since a reject deletes both. A request with none of the first three, as test stacks send it, is not judged.

  - id: 24.301/5.3.1.1/names-mapped-mme
    title: With a GUTI mapped from a P-TMSI, give the radio the MME of that GUTI and no S-TMSI
    clause: TS 24.301 5.3.1.1
    with: ue.bench and known(msg.has_stmsi) and (msg.has_mme or has("UE network capability") or has("NonceUE"))
    when: {message: TAU REQUEST, if: *mapped}
    then: {having: ['not msg.has_stmsi or ((ue.release < 12) ?? true)', 'msg.has_stmsi or (msg.mme_fits ?? true)']}
    limits: Up to Release 11 the test cases accept the S-TMSI.

  - id: 24.301/4.4.2.1/drops-mapped-context
    title: Name no mapped security context in an attach
    clause: TS 24.301 4.4.2.1, 5.5.2.2.1
    with: ue.bench
    when: {message: SECURITY MODE COMMAND, if: 'bit("NAS key set identifier", 1, 4) ?? false'}
    then: {next: ATTACH REQUEST, having: 'msg.ksi == 7 or not bit("NAS key set identifier", 1, 4)'}

  - id: 24.301/5.5.3.2.2/comes-from-5gs
    title: Coming from 5GS while idle, call the GUTI native, and give the bearer status and the 5G capabilities
    clause: TS 24.301 5.5.3.2.2 z
    with: ue.bench and not ue.connected
    when: {message: TAU REQUEST, if: '(bit("UE status", 3, 2) and not bit("NAS key set identifier", 1, 4)) ?? false'}
    then:
      having:
        - has("Old GUTI type") and not bit("Old GUTI type", 1, 1)
        - has("EPS bearer context status")
        - has("UE network capability")
        - has("UE additional security capability") or not bit("UE network capability", 9, 6)

  - id: 24.301/5.5.3.2.2/carries-identities
    title: Back from 2G or 3G, give the GUTI, the key set and the last visited TAI held
    clause: TS 24.301 5.5.3.2.2
    with: ue.bench and not ue.crosses_registered
    when: {message: TAU REQUEST, if: 'known(msg.gives_carried) and not has("UE status") and (msg.gives_carried or has("Additional GUTI"))'}
    then: {having: msg.gives_carried}
    limits: Without an additional GUTI, another GUTI may be one that the UE holds from before.

  - id: 24.301/5.5.3.2.2/renews-radio-capability
    title: In the first update after an attach on another RAT, ask for a radio capability update
    clause: TS 24.301 5.5.3.2.2
    with: ue.bench and (ue.restarted and has("NonceUE") or ue.crosses_registered and ue.last_procedure == "attach")
    when: TAU REQUEST
    then: {having: has("UE radio capability information update needed")}

  - id: 24.301/5.5.3.2.2/maps-5g-guti
    title: Coming from 5GS, update with the mapped 5G-GUTI and say that the UE is registered there
    clause: TS 24.301 5.5.3.2.2 z
    with: ue.crosses_registered
    when: TAU REQUEST
    then: {having: [msg.gives_carried, 'bit("UE status", 3, 2)']}

  - id: 24.301/5.5.1.2.2/fresh-after-5gs-9
    title: "After #9 in 5GS, attach with the IMSI, KSI 7 and no last visited TAI"
    clause: TS 24.501 5.5.1.3.5, 5.6.1.5
    with: ue.crosses_unknown
    when: ATTACH REQUEST
    then: {having: msg.fresh}
