# Registration, de-registration and the common procedures of 5GS.
version: 1
rules:
  - id: 38.523-1/9.1.1.4/answers-authentication
    title: Answer AUTHENTICATION REQUEST
    clause: TS 24.501 5.4.1.3.3
    system: 5gs
    when: AUTHENTICATION REQUEST
    then: {follow: [AUTHENTICATION RESPONSE, AUTHENTICATION FAILURE], until: [ANY REQUEST, DEREGISTRATION REQUEST]}

  - id: 38.523-1/9.1.1.6/refuses-non-5g-challenge
    title: Refuse a challenge whose separation bit is 0
    clause: TS 24.501 5.4.1.3.6
    system: 5gs
    when: {message: AUTHENTICATION REQUEST, if: 'not (msg.separation_bit ?? true)'}
    then: {follow: AUTHENTICATION FAILURE, instead: AUTHENTICATION RESPONSE, until: [ANY REQUEST, AUTHENTICATION REQUEST]}

  - id: 38.523-1/9.1.2.1/completes-security-mode
    title: Complete a valid SECURITY MODE COMMAND, with the IMEISV if it is asked for
    clause: TS 24.501 5.4.2.3
    system: 5gs
    when: {message: SECURITY MODE COMMAND, if: '(msg.integrity != 0 and msg.replays_capabilities) ?? true'}
    then:
      follow: SECURITY MODE COMPLETE
      having: ((trigger.asks != "IMEISV") ?? true) or msg.identity == "IMEISV"
      until: [ANY REQUEST, DEREGISTRATION REQUEST, SECURITY MODE REJECT]

  - id: 38.523-1/9.1.2.1/rejects-changed-capabilities
    title: Reject a SECURITY MODE COMMAND that replays other algorithms than the UE announced
    clause: TS 24.501 5.4.2.5
    system: 5gs
    with: ue.procedure in ["attach", "update"]
    when: {message: SECURITY MODE COMMAND, if: 'not (msg.replays_capabilities ?? true)'}
    then: {follow: SECURITY MODE REJECT, instead: SECURITY MODE COMPLETE, until: [ANY REQUEST, SECURITY MODE COMMAND]}

  - id: 38.523-1/9.1.2.2/protects-request
    title: Protect a request that names a key set
    clause: TS 24.501 4.4.4.1, 4.4.6
    system: 5gs
    when: {message: ANY REQUEST, if: msg.ksi != 7 and known(msg.protected)}
    then: {having: msg.protected}

  - id: 38.523-1/9.1.2.2/replays-request
    title: After a REGISTRATION REQUEST without a security context, send the whole of it in SECURITY MODE COMPLETE
    clause: TS 24.501 4.4.6
    system: 5gs
    with: ue.procedure == "attach" and ue.asked_without_key
    when: SECURITY MODE COMPLETE
    then: {having: msg.replays_request}

  - id: 38.523-1/9.1.3.1/gives-identity
    title: Answer IDENTITY REQUEST with the identity that it asks for
    clause: TS 24.501 5.4.3.3
    system: 5gs
    when: IDENTITY REQUEST
    then: {follow: IDENTITY RESPONSE, having: msg.identity == trigger.asks or msg.identity == "none", until: [ANY REQUEST, DEREGISTRATION REQUEST, IDENTITY REQUEST]}

  - id: 38.523-1/9.1.4.1/acknowledges-update
    title: Acknowledge a CONFIGURATION UPDATE COMMAND that asks for it
    clause: TS 24.501 5.4.4.3
    system: 5gs
    with: ue.procedure == "none"
    when: {message: CONFIGURATION UPDATE COMMAND, if: 'msg.asks_acknowledgement ?? false'}
    then: {follow: CONFIGURATION UPDATE COMPLETE, until: [ANY REQUEST, DEREGISTRATION REQUEST]}

  - id: 38.523-1/9.1.5.1.1/registers-with-guti
    title: Register with the 5G-GUTI held
    clause: TS 24.501 5.5.1.2.2
    system: 5gs
    with: ue.has_guti
    when: {message: REGISTRATION REQUEST, if: msg.type == "normal"}
    then: {having: msg.identity_fits}

  - id: 38.523-1/9.1.5.1.1/last-visited-tai
    title: Register with the last visited registered TAI held, or none after it was deleted
    clause: TS 24.501 5.5.1.2.2, 5.5.1.3.2
    system: 5gs
    with: known(ue.has_last_tai)
    when: {message: [REGISTRATION REQUEST, SECURITY MODE COMPLETE], if: 'msg.whole_request and (msg.name == "REGISTRATION REQUEST" or ue.procedure in ["attach", "update"]) and (ue.has_last_tai or msg.has_last_tai)'}
    then: {having: msg.last_tai_fits}
    limits: The request that is judged is the whole one, in a NAS message container.

  - id: 38.523-1/9.1.5.1.1/completes-registration
    title: Answer a REGISTRATION ACCEPT that assigns a 5G-GUTI with REGISTRATION COMPLETE
    clause: TS 24.501 5.5.1.2.4, 5.5.1.3.4
    system: 5gs
    with: ue.procedure in ["attach", "update"]
    when: {message: REGISTRATION ACCEPT, if: 'msg.assigns_guti ?? false'}
    then: {follow: REGISTRATION COMPLETE, instead: SERVICE REQUEST, until: [DEREGISTRATION REQUEST, REGISTRATION REQUEST]}

  - id: 38.523-1/9.1.5.1.5/waits-t3511
    title: After a failed registration, wait for T3511, and for T3510 too if there was no answer
    clause: TS 24.501 5.5.1.2.7, 5.5.1.3.7
    system: 5gs
    with: ue.failure != "none"
    when: REGISTRATION REQUEST
    then: {not_before: T3511}

  - id: 38.523-1/9.1.5.1.5/waits-t3502
    title: After the fifth failed registration, wait for T3502
    clause: TS 24.501 5.5.1.2.7, 5.5.1.3.7
    system: 5gs
    with: ue.attempts >= 5
    when: REGISTRATION REQUEST
    then: {not_before: T3502}

  - id: 38.523-1/9.1.5.2.1/updates-with-guti
    title: Update the registration with the 5G-GUTI and the key set held
    clause: TS 24.501 5.5.1.3.2
    system: 5gs
    with: ue.has_guti
    when: {message: REGISTRATION REQUEST, if: 'msg.type in ["mobility", "periodic"]'}
    then: {having: [msg.identity_fits, 'msg.key_fits ?? true']}

  - id: 38.523-1/9.1.5.2.2/periodic-not-early
    title: Send no periodic update before T3512 ends
    clause: TS 24.501 5.3.7
    system: 5gs
    when: {message: REGISTRATION REQUEST, if: msg.type == "periodic"}
    then: {not_before: T3512}

  - id: 38.523-1/9.1.6.1.1/deregisters-with-guti
    title: De-register with the 5G-GUTI held
    clause: TS 24.501 5.5.2.2.1
    system: 5gs
    with: ue.has_guti
    when: {message: DEREGISTRATION REQUEST, from: ue}
    then: {having: msg.identity_fits}

  - id: 38.523-1/9.1.6.1.2/repeats-deregistration
    title: Repeat an unanswered DEREGISTRATION REQUEST only when T3521 ends, and at most four times
    clause: TS 24.501 5.5.2.2.6
    system: 5gs
    with: ue.procedure == "detach" and ue.connected
    when: {message: DEREGISTRATION REQUEST, from: ue, if: 'not msg.switch_off and (cell.request_ta ?? true)'}
    then:
      - {not_before: T3521}
      - {having: ue.detach_sends < 5}

  - id: 38.523-1/9.1.6.2.1/registers-again
    title: After the network's de-registration with "re-registration required", accept and register again
    clause: TS 24.501 5.5.2.3.2
    system: 5gs
    with: (ue.procedure != "detach") ?? true
    when: {message: DEREGISTRATION REQUEST, from: network, if: msg.type == "re-attach"}
    then:
      - {follow: DEREGISTRATION ACCEPT, until: ANY REQUEST}
      - {follow: REGISTRATION REQUEST, instead: SERVICE REQUEST, having: 'msg.type in ["normal", "disaster"]'}

  - id: 38.523-1/9.1.7.1/service-identity
    title: Send SERVICE REQUEST with the 5G-S-TMSI and the key set held
    clause: TS 24.501 5.6.1.2
    system: 5gs
    with: ue.registered and ue.has_guti
    when: SERVICE REQUEST
    then: {having: [msg.identity_fits, 'msg.key_fits ?? true']}
---
version: 1
each:
  - {case: 9.1.1.5, if: not msg.has_eap, clause: 5.4.1.3.5}
  - {case: 9.1.1.2, if: msg.has_eap, clause: 5.4.1.2.2.11}
rules:
  - id: 38.523-1/${case}/authentication-reject
    title: After AUTHENTICATION REJECT, make no request until a restart, and then register with the SUCI
    clause: TS 24.501 ${clause}
    system: 5gs
    when: {message: AUTHENTICATION REJECT, if: "${if}"}
    then:
      - {never: ANY REQUEST, while: usim-invalid}
      - {next: REGISTRATION REQUEST, having: msg.fresh}
    limits: A plain reject leaves a registration with the SUCI in another TA lawful.
