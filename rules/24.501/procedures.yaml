# Registration, de-registration and service requests.
version: 1
rules:
  - id: 24.501/5.4.4.3/acknowledges-update
    title: Acknowledge a CONFIGURATION UPDATE COMMAND that asks for it
    clause: TS 24.501 5.4.4.3
    system: 5gs
    with: ue.procedure == "none"
    when: {message: CONFIGURATION UPDATE COMMAND, if: 'msg.asks_acknowledgement ?? false'}
    then: {follow: CONFIGURATION UPDATE COMPLETE, until: [ANY REQUEST, DEREGISTRATION REQUEST]}

  - id: 24.501/5.5.1.2.2/registers-with-guti
    title: Register with the 5G-GUTI held
    clause: TS 24.501 5.5.1.2.2
    system: 5gs
    with: ue.has_guti
    when: {message: REGISTRATION REQUEST, if: msg.type == "normal"}
    then: {having: msg.identity_fits}

  - id: 24.501/5.5.1.2.2/last-visited-tai
    title: Register with the last visited registered TAI held, or none after it was deleted
    clause: TS 24.501 5.5.1.2.2, 5.5.1.3.2
    system: 5gs
    with: known(ue.has_last_tai)
    when: {message: [REGISTRATION REQUEST, SECURITY MODE COMPLETE], if: 'msg.whole_request and (msg.name == "REGISTRATION REQUEST" or ue.procedure in ["attach", "update"]) and (ue.has_last_tai or msg.has_last_tai)'}
    then: {having: msg.last_tai_fits}
    limits: The request that is judged is the whole one, in a NAS message container.

  - id: 24.501/5.5.1.2.4/completes-registration
    title: Answer a REGISTRATION ACCEPT that assigns a 5G-GUTI with REGISTRATION COMPLETE
    clause: TS 24.501 5.5.1.2.4, 5.5.1.3.4
    system: 5gs
    with: ue.procedure in ["attach", "update"]
    when: {message: REGISTRATION ACCEPT, if: 'msg.assigns_guti ?? false'}
    then: {follow: REGISTRATION COMPLETE, instead: SERVICE REQUEST, until: [DEREGISTRATION REQUEST, REGISTRATION REQUEST]}

  - id: 24.501/5.5.1.2.7/waits-t3511
    title: After a failed registration, wait for T3511, and for T3510 too if there was no answer
    clause: TS 24.501 5.5.1.2.7, 5.5.1.3.7
    system: 5gs
    with: ue.failure != "none"
    when: REGISTRATION REQUEST
    then: {not_before: T3511}

  - id: 24.501/5.5.1.2.7/waits-t3502
    title: After the fifth failed registration, wait for T3502
    clause: TS 24.501 5.5.1.2.7, 5.5.1.3.7
    system: 5gs
    with: ue.attempts >= 5
    when: REGISTRATION REQUEST
    then: {not_before: T3502}

  - id: 24.501/5.5.1.3.2/updates-with-guti
    title: Update the registration with the 5G-GUTI and the key set held
    clause: TS 24.501 5.5.1.3.2
    system: 5gs
    with: ue.has_guti
    when: {message: REGISTRATION REQUEST, if: 'msg.type in ["mobility", "periodic"]'}
    then: {having: [msg.identity_fits, 'msg.key_fits ?? true']}

  - id: 24.501/5.3.7/periodic-not-early
    title: Send no periodic update before T3512 ends
    clause: TS 24.501 5.3.7
    system: 5gs
    when: {message: REGISTRATION REQUEST, if: msg.type == "periodic"}
    then: {not_before: T3512}

  - id: 24.501/5.5.2.2.1/deregisters-with-guti
    title: De-register with the 5G-GUTI held
    clause: TS 24.501 5.5.2.2.1
    system: 5gs
    with: ue.has_guti
    when: {message: DEREGISTRATION REQUEST, from: ue}
    then: {having: msg.identity_fits}

  - id: 24.501/5.5.2.2.6/repeats-deregistration
    title: Repeat an unanswered DEREGISTRATION REQUEST only when T3521 ends, and at most four times
    clause: TS 24.501 5.5.2.2.6
    system: 5gs
    with: ue.procedure == "detach" and ue.connected
    when: {message: DEREGISTRATION REQUEST, from: ue, if: 'not msg.switch_off and (cell.request_ta ?? true)'}
    then:
      - {not_before: T3521}
      - {having: ue.detach_sends < 5}

  - id: 24.501/5.5.2.3.2/registers-again
    title: After the network's de-registration with "re-registration required", accept and register again
    clause: TS 24.501 5.5.2.3.2
    system: 5gs
    with: (ue.procedure != "detach") ?? true
    when: {message: DEREGISTRATION REQUEST, from: network, if: msg.type == "re-attach"}
    then:
      - {follow: DEREGISTRATION ACCEPT, until: ANY REQUEST}
      - {follow: REGISTRATION REQUEST, instead: SERVICE REQUEST, having: 'msg.type in ["normal", "disaster"]'}

  - id: 24.501/5.6.1.2/service-identity
    title: Send SERVICE REQUEST with the 5G-S-TMSI and the key set held
    clause: TS 24.501 5.6.1.2
    system: 5gs
    with: ue.registered and ue.has_guti
    when: SERVICE REQUEST
    then: {having: [msg.identity_fits, 'msg.key_fits ?? true']}
