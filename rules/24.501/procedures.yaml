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
    then:
      having:
        - not ue.bench or msg.identity != "SUCI" or not known(cell.plmn) or (msg.identity_fits ?? false)
        - msg.identity_fits
    limits: In a PLMN that is not equivalent, the SUCI fails only with an actions file.

  - id: 24.501/5.5.1.2.2/last-visited-tai
    title: Register with the last visited registered TAI held, or none after it was deleted
    clause: TS 24.501 5.5.1.2.2, 5.5.1.3.2
    system: 5gs
    with: known(ue.has_last_tai) and ue.deleted_by != 73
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
    then: {after: T3512, follow: REGISTRATION REQUEST, if: 'msg.type in ["mobility", "periodic"]', due: not ue.connected, having: 'msg.type != "mobility" or (msg.has_reason ?? true)'}
    limits: Needs an actions file, since a UE without coverage is silent too.

  - id: 24.501/5.5.1.2.7/identities-after-five
    title: After five failed initial registrations, register with the SUCI and ngKSI 7
    clause: TS 24.501 5.5.1.2.7
    system: 5gs
    with: ue.attempts >= 5 and ue.last_procedure == "attach"
    when: {message: REGISTRATION REQUEST, if: not msg.emergency}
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
    with: ue.registered and known(ue.has_last_tai) and ue.procedure == "none" and not ue.emergency and not (ue.connected ?? false)
    when: {message: ANY SERVICE REQUEST, if: 'not msg.emergency and known(cell.listed)'}
    then: {having: cell.listed}

  - id: 24.501/5.6.2.2.1/answers-paging
    title: Answer a paging
    clause: TS 24.501 5.6.2.2.1
    system: 5gs
    with: ue.bench and ue.state == "5GMM-REGISTERED.NORMAL-SERVICE" and not ue.connected and not (ue.power_saving ?? false)
    when: PAGING
    then: {follow: [ANY SERVICE REQUEST, REGISTRATION REQUEST], until: DEREGISTRATION REQUEST}

  - id: 24.501/5.5.1.2.7/restarts-as-initial
    title: When the TA changes during an initial registration, start an initial one again at once
    clause: TS 24.501 5.5.1.2.7
    system: 5gs
    when: {message: REGISTRATION REQUEST, if: msg.type == "normal"}
    then:
      next: REGISTRATION REQUEST
      if: (not cell.same_ta and trigger.elapsed < "30s") ?? false
      having:
        - msg.type not in ["mobility", "periodic"]
        - (not cell.retagged or air.age < "17s" or air.age > trigger.elapsed) ?? true
      until: [REGISTRATION ACCEPT, REGISTRATION COMPLETE, REGISTRATION REJECT, AUTHENTICATION FAILURE, DEREGISTRATION REQUEST, RELEASE, RESTART]
    limits: A request is late only if the cell itself changed its TA, and the actions file has that longer ago than T3510 runs.

  - id: 24.501/5.5.1.2.7/protocol-error-waits
    title: "After REGISTRATION REJECT #95, #96, #97, #99 or #111, retry when T3511 ends, or else with the SUCI when T3502 ends"
    clause: TS 24.501 5.5.1.2.7
    system: 5gs
    with: ue.bench and ue.procedure == "attach" and ue.t3402 >= "12m"
    when: {message: REGISTRATION REJECT, cause: [95, 96, 97, 99, 111], if: not has("T3502 value")}
    then:
      - not_before: 12m
        message: REGISTRATION REQUEST
        if: &undisturbed (trigger.elapsed > "41s" and air.age > trigger.elapsed and cell.same_ta) ?? false
        until: &retried [REGISTRATION REQUEST, MANUAL SELECTION, RESTART]
      - {next: REGISTRATION REQUEST, if: *undisturbed, having: msg.fresh or trigger.elapsed < "10m", until: *retried}
    limits: Needs an actions file whose cells stay the same, and the default T3502. A retry within 30 s of the end of T3511 is not judged.

  - id: 24.501/5.5.1.3.2/gives-latest-tai
    title: Update with the TA of the list that the UE was last in as the last visited one
    clause: TS 24.501 3.1, 5.5.1.3.2
    system: 5gs
    with: ue.bench and ue.last_procedure == "update" and cell.listed
    when: SERVICE REQUEST
    then: {next: REGISTRATION REQUEST, if: msg.type == "mobility" and known(msg.left_trigger_ta), having: msg.left_trigger_ta}
    limits: Needs an update that gave the list, a service request in that TA, and an actions file that leaves the UE no other.

  - id: 24.501/5.5.1.3.2/recovers-by-update
    title: After losing coverage while connected, register for mobility
    clause: TS 24.501 5.5.1.3.2
    system: 5gs
    with: ue.bench and ue.lost_coverage
    when: {message: REGISTRATION REQUEST, if: 'not msg.emergency and (cell.listed ?? false)'}
    then: {having: msg.type == "mobility"}
    limits: Needs an actions file with a row that has no cells.

  - id: 24.501/5.5.1.3.2/recovers-after-outage
    title: When a cell is back after a radio link failure, update or ask for service
    clause: TS 24.501 5.5.1.3.2
    system: 5gs
    with: ue.bench and ue.registered and ue.procedure == "none" and not ue.emergency
    when: {message: RELEASE, if: release.link_lost}
    then: {follow: [REGISTRATION REQUEST, ANY SERVICE REQUEST], where: ue.lost_coverage, due: ue.registered, until: DEREGISTRATION REQUEST}
    limits: Needs a trace that shows the failure, as NGAP does, and an actions file with a row that has no cells.
