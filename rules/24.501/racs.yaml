# Radio capability signalling optimisation, and paging subgroups.
version: 1
rules:
  - id: 24.501/4.16/gives-capability-id
    title: Register, and update in a new TA, with the RACS bit and the radio capability ID that the PLMN assigned
    clause: TS 24.501 4.16
    system: 5gs
    with: ue.capability_id == "held"
    when:
      message: [REGISTRATION REQUEST, SECURITY MODE COMPLETE]
      if: >-
        (msg.whole_request and (msg.name == "SECURITY MODE COMPLETE" ? ue.procedure_type == "normal" :
        msg.type == "normal" or msg.type == "mobility" and not cell.listed)) ?? false
    then: {having: ['bit("5GMM capability", 4, 8)', msg.gives_capability_id]}
    limits: An initial registration is judged only with an actions file, and the radio configuration is then taken to be the same.

  - id: 24.501/4.16/no-stale-capability-id
    title: Give no radio capability ID that was deleted, or assigned by another PLMN or for another USIM
    clause: TS 24.501 4.16, annex C
    system: 5gs
    with: ue.capability_id == "deleted" or ue.bench and ue.capability_id != "held"
    when: {message: [REGISTRATION REQUEST, SECURITY MODE COMPLETE], if: known(msg.gives_capability_id)}
    then: {having: not msg.gives_capability_id}
    limits: Another PLMN or USIM is judged only with an actions file, and is taken not to have got the same ID before the trace.

  - id: 24.501/4.16/announces-racs
    title: Set the RACS bit in a registration that gives a radio capability ID
    clause: TS 24.501 4.16
    system: 5gs
    with: ue.bench
    when: {message: REGISTRATION REQUEST, if: '(msg.type != "periodic" and has("UE radio capability ID")) ?? false'}
    then: {having: 'bit("5GMM capability", 4, 8)'}

  - id: 24.501/4.16/updates-after-deletion
    title: Update after a REGISTRATION ACCEPT has the radio capability IDs deleted
    clause: TS 24.501 4.16, 5.5.1.2.4, 5.5.1.3.4
    system: 5gs
    with: ue.capability_id == "held"
    when: {message: REGISTRATION ACCEPT, if: &deletes '(octet("UE radio capability ID deletion indication", 1) == 1) ?? false'}
    then: {follow: REGISTRATION REQUEST, until: DEREGISTRATION REQUEST}

  - id: 24.501/5.4.4.3/updates-after-id-deletion
    title: Update once released, after a CONFIGURATION UPDATE COMMAND has the radio capability IDs deleted
    clause: TS 24.501 4.16, 5.4.4.3
    system: 5gs
    with: ue.capability_id == "held"
    when: {message: CONFIGURATION UPDATE COMMAND, if: *deletes}
    then: {after: RELEASE, follow: REGISTRATION REQUEST, until: [DEREGISTRATION REQUEST, REGISTRATION REQUEST]}

  - id: 24.501/5.5.1.3.2/announces-subgrouping
    title: Having been given a paging subgroup, announce NR paging subgrouping in a mobility update
    clause: TS 24.501 5.5.1.3.2
    system: 5gs
    with: ue.bench
    when: {message: REGISTRATION ACCEPT, if: 'has("Negotiated PEIPS assistance information") ?? false'}
    then:
      next: REGISTRATION REQUEST
      if: msg.type == "mobility" and not ue.emergency
      having: 'bit("5GMM capability", 6, 4)'
    limits: A network gives a subgroup only to a UE that has announced it.
