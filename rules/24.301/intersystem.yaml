# What a UE must say when it comes from another RAT. The trace lacks what happened on 2G or 3G, so there only a bench is held to this.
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
        - msg.ksi == 7 or has("Additional GUTI") or ue.lacks_native_guti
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
    with: (ue.crosses_registered or ue.bench and (ue.n26 ?? true)) and not ue.connected
    when: {message: TAU REQUEST, if: '(bit("UE status", 3, 2) and not bit("NAS key set identifier", 1, 4) and (known(ue.n26) or ue.bench or has("UE network capability") or has("UE additional security capability"))) ?? false'}
    then:
      having:
        - has("Old GUTI type") and not bit("Old GUTI type", 1, 1)
        - has("EPS bearer context status") or not (ue.bench or (ue.crosses_with_session ?? false))
        - has("UE network capability")
        - has("UE additional security capability") or not bit("UE network capability", 9, 6)
    limits: A request with neither capability, as test stacks send it, is judged only with an actions file or after an accept that speaks of N26. The bearer status is asked only of a UE that comes with a session (TS 24.501 4.8.2.2), or with an actions file.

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
    with: ue.bench and (ue.restarted and has("NonceUE") or ue.crosses_registered and ue.n26 and ue.last_procedure == "attach")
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

  - id: 24.301/5.5.3.2.2/comes-by-handover
    title: Handed over from 5GS, call the GUTI native and give the 5G capabilities
    clause: TS 24.301 5.5.3.2.2 zd
    with: ue.crosses_registered
    when: {message: TAU REQUEST, if: 'bit("NAS key set identifier", 1, 4) and msg.ksi != 7 and has("UE status") and (known(ue.n26) or has("UE network capability") or has("UE additional security capability"))'}
    then:
      having:
        - has("Old GUTI type") and not bit("Old GUTI type", 1, 1)
        - has("UE network capability")
        - has("UE additional security capability") or not bit("UE network capability", 9, 6)
    limits: A request with neither capability, as test stacks send it, is judged only with an actions file or after an accept that speaks of N26. The bearer status is asked only of a UE that comes with a session (TS 24.501 4.8.2.2), or with an actions file.

  - id: 24.301/5.5.3.2.2/keeps-5g-key
    title: Coming from 5GS over N26, protect the update and name the number of the 5G key set
    clause: TS 24.301 5.5.3.2.2 z and zd; TS 33.501 8.5.2, 8.6.1
    with: ue.crosses_registered and ue.n26
    when: {message: TAU REQUEST, if: known(msg.gives_carried_key)}
    then: {having: [msg.gives_carried_key, 'msg.protected ?? true']}

  - id: 24.301/5.5.3.2.2/adds-own-guti
    title: Coming from 5GS, give no other additional GUTI than the one that EPS assigned
    clause: TS 24.301 5.5.3.2.2 z and zd
    with: ue.crosses_registered
    when: {message: TAU REQUEST, if: has("Additional GUTI") and known(msg.gives_native)}
    then: {having: msg.gives_native}

  - id: 24.301/5.5.1.2.2/attaches-with-5g-guti
    title: Coming from 5GS over N26, attach with the mapped 5G-GUTI and a UE status
    clause: TS 24.301 5.5.1.2.2
    with: ue.crosses and ue.n26 and ue.lte
    when: {message: ATTACH REQUEST, if: not msg.emergency and msg.identity == "GUTI"}
    then: {having: [msg.gives_carried, has("UE status")]}
    limits: An attach with the IMSI is not judged, since a UE can be configured for it.

  - id: 24.301/5.5.1.2.2/attaches-with-own-guti
    title: Coming from 5GS without N26, attach with the GUTI that EPS assigned, not with the mapped one
    clause: TS 24.301 5.5.1.2.2
    with: ue.crosses and not ue.n26
    when: {message: ATTACH REQUEST, if: not msg.emergency and msg.identity == "GUTI"}
    then: {having: 'msg.gives_native ?? not msg.gives_carried'}

  - id: 24.301/6.5.1.2/hands-session-over
    title: Coming from 5GS without N26 and with a session, attach with the request type for a handover
    clause: TS 24.501 4.8.2.3.1; TS 24.301 6.5.1.2
    with: ue.crosses_with_session and not ue.n26
    when:
      message: ATTACH REQUEST
      if: not msg.emergency and bit("UE network capability", 9, 6) and has("UE status") and not bit("UE status", 3, 2) and known(msg.request_type)
    then: {having: msg.request_type == "handover"}
    limits: A UE that says that it is still registered in 5GS has two registrations, and one that gives no status may have.

  - id: 24.301/6.5.1.2/names-pdu-session
    title: With N1 mode, name a PDU session in the attach that follows a stay in 5GS
    clause: TS 24.301 6.5.1.2
    with: ue.crosses
    when: {message: ATTACH REQUEST, if: 'bit("UE network capability", 9, 6) and known(msg.offers_session_id)'}
    then: {having: msg.offers_session_id}
    limits: A request whose options are to come in an ESM INFORMATION RESPONSE is not judged.

  - id: 24.301/6.5.1.2/starts-anew
    title: "After #9 to an update from 5GS without N26, attach with an initial request that names a PDU session"
    clause: TS 24.501 4.8.2.3.1; TS 24.301 6.5.1.2
    with: ue.bench and not ue.n26 and ue.procedure == "update"
    when: {message: TAU REJECT, cause: 9}
    then:
      next: ATTACH REQUEST
      if: (not msg.emergency and bit("UE network capability", 9, 6)) ?? false
      having: ['(msg.request_type == "initial") ?? true', 'msg.offers_session_id ?? true']

  - id: 24.301/5.5.1.2.2/deleted-in-5gs
    title: After a reject in 5GS that deletes the identities of both systems, give no GUTI
    clause: TS 24.501 5.5.1.2.5, 5.5.1.3.5, 5.6.1.5, 5.5.2.3.2
    with: ue.crosses_deleted
    when: [ATTACH REQUEST, TAU REQUEST]
    then: {having: msg.identity != "GUTI"}

  - id: 24.301/4.4.2.1/no-native-context
    title: Having come from 3G without a native security context, name no key set in the next attach
    clause: TS 24.301 4.4.2.1, 5.5.3.2.2
    with: ue.bench
    when: {message: TAU REQUEST, if: 'msg.ksi == 7 and has("NonceUE") and not has("Non-current native NAS key set identifier")'}
    then: {next: ATTACH REQUEST, having: msg.ksi == 7, until: AUTHENTICATION REQUEST}
---
# What a reject in one system forbids in the other.
version: 1
each:
  - {spec: "24.301", system: eps, other: 5GS, usim: 5.5.1.2.5, plmn: 5.5.1.2.5}
  - {spec: "24.501", system: 5gs, other: EPS, usim: 5.1.5, plmn: 5.5.1.2.5}
rules:
  - id: ${spec}/${usim}/usim-invalid-across
    title: Make no request with a USIM that ${other} has made invalid
    clause: TS 24.501 5.1.5
    system: ${system}
    when: {message: ANY REQUEST, if: known(msg.against_usim)}
    then: {having: not msg.against_usim}
    limits: &across Only the first request is judged, and without an actions file only if an identity shows the same USIM.

  - id: ${spec}/${plmn}/plmn-forbidden-across
    title: Make no request in a PLMN that ${other} has made forbidden
    clause: TS ${spec} ${plmn}; TS 23.122 3.1
    system: ${system}
    when: {message: ANY REQUEST, if: known(msg.against_plmn)}
    then: {having: not msg.against_plmn}
    limits: *across

  - id: ${spec}/5.3.9/t3346-across
    title: Make no request before the T3346 from ${other} ends
    clause: TS ${spec} 5.3.9; TS 23.501 5.19.7.2
    system: ${system}
    when: {message: ANY REQUEST, if: known(msg.against_t3346) and not msg.emergency}
    then: {having: not msg.against_t3346}
    limits: *across
