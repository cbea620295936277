# Radio capability signalling optimisation.
version: 1
rules:
  - id: 24.301/5.3.20/offers-capability-id
    title: Holding a radio capability ID for the PLMN, say so in an attach or update
    clause: TS 24.301 5.3.20
    with: ue.capability_id == "held"
    when: {message: [ATTACH REQUEST, TAU REQUEST], if: msg.type != "periodic" and not msg.emergency}
    then: {having: 'bit("UE radio capability ID availability", 3, 1)'}
    limits: &configuration An attach is judged only with an actions file, and the radio configuration is then taken to be the same.

  - id: 24.301/5.4.3.3/gives-capability-id
    title: When asked, give the radio capability ID that the PLMN assigned, or else the one that the request offered
    clause: TS 24.301 5.4.3.3
    with: ue.offers_capability_id
    when: {message: SECURITY MODE COMMAND, if: 'bit("UE radio capability ID request", 3, 1) ?? false'}
    then:
      next: SECURITY MODE COMPLETE
      having: ['has("UE radio capability ID")', '((ue.capability_id != "held") ?? true) or msg.gives_capability_id']
      until: [ANY REQUEST, SECURITY MODE REJECT]
    limits: *configuration

  - id: 24.301/5.3.20/no-stale-capability-id
    title: Give no radio capability ID that was deleted, or assigned by another PLMN or for another USIM
    clause: TS 24.301 5.3.20, annex C
    with: ue.capability_id == "deleted" or ue.bench and ue.capability_id != "held"
    when: SECURITY MODE COMPLETE
    then: {having: not msg.gives_capability_id}
    limits: Another PLMN or USIM is judged only with an actions file, and is taken not to have got the same ID before the trace.

  - id: 24.301/5.3.20/updates-after-deletion
    title: Update after the network has the radio capability IDs deleted
    clause: TS 24.301 5.3.20
    with: ue.capability_id == "held"
    when: {message: [ATTACH ACCEPT, TAU ACCEPT, GUTI REALLOCATION COMMAND], if: '(octet("UE radio capability ID deletion indication", 1) == 1) ?? false'}
    then: {follow: TAU REQUEST, until: [ATTACH REQUEST, DETACH REQUEST]}
