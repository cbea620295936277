# Registration and service requests.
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

  - id: 24.501/5.6.1.2/service-identity
    title: Send SERVICE REQUEST with the 5G-S-TMSI and the key set held
    clause: TS 24.501 5.6.1.2
    system: 5gs
    with: ue.registered and ue.has_guti
    when: SERVICE REQUEST
    then: {having: [msg.identity_fits, 'msg.key_fits ?? true']}

  - id: 24.501/5.3.7/periodic-on-time
    title: Update when T3512 ends, as "periodic" unless there is another reason
    clause: TS 24.501 5.3.7
    system: 5gs
    with: ue.bench
    when: RELEASE
    then: {after: T3512, follow: REGISTRATION REQUEST, due: not ue.connected, having: 'msg.type != "mobility" or (msg.has_reason ?? true)'}
    limits: Needs an actions file, since a UE without coverage is silent too.

  - id: 24.501/5.5.1.2.7/identities-after-five
    title: After five failed initial registrations, register with the SUCI and ngKSI 7
    clause: TS 24.501 5.5.1.2.7
    system: 5gs
    with: ue.attempts >= 5 and ue.last_procedure == "attach"
    when: REGISTRATION REQUEST
    then: {having: msg.fresh}

  - id: 24.501/4.4.2.1/keeps-key-set
    title: After an orderly de-registration or a reject that leaves it, register with the stored key set
    clause: TS 24.501 4.4.2.1, annex C
    system: 5gs
    with: ue.bench and ue.ksi < 7
    when: {message: REGISTRATION REQUEST, if: msg.type == "normal" and known(msg.keeps_key)}
    then: {having: msg.keeps_key}

  - id: 24.501/5.5.1.2.7/restarts-in-new-ta
    title: On entering a new TA during a registration, start it again
    clause: TS 24.501 5.5.1.2.7, 5.5.1.3.7
    system: 5gs
    with: ue.procedure in ["attach", "update"] and not cell.request_ta and not (cell.listed ?? false)
    when: HANDOVER
    then:
      follow: REGISTRATION REQUEST
      having: ue.last_procedure != "attach" or msg.type not in ["mobility", "periodic"]
      until: [REGISTRATION ACCEPT, REGISTRATION REJECT, DEREGISTRATION REQUEST]

  - id: 24.501/5.6.1.1/updates-before-service
    title: Ask for service only in a TA of the TAI list
    clause: TS 24.501 5.5.1.3.2, 5.6.1.1
    system: 5gs
    with: ue.registered and ue.procedure == "none" and not ue.emergency and not (ue.connected ?? false)
    when: {message: ANY SERVICE REQUEST, if: 'not msg.emergency and known(cell.listed)'}
    then: {having: cell.listed}

  - id: 24.501/5.6.2.2.1/answers-paging
    title: Answer a paging
    clause: TS 24.501 5.6.2.2.1
    system: 5gs
    with: ue.bench and ue.state == "5GMM-REGISTERED.NORMAL-SERVICE" and not ue.connected and not (ue.power_saving ?? false)
    when: PAGING
    then: {follow: [ANY SERVICE REQUEST, REGISTRATION REQUEST], until: DEREGISTRATION REQUEST}
