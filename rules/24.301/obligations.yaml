# What a UE must start of its own accord. Silence fails only where an actions file has it on, with a cell to use.
version: 1
each:
  - {spec: "24.301", system: eps, attach: ATTACH REQUEST, update: TAU REQUEST, detach: DETACH REQUEST, verb: attach,
     accept: ATTACH ACCEPT, accepted: TAU ACCEPT, reject: ATTACH REJECT, rejected: TAU REJECT, service: ANY SERVICE REQUEST, moves: 5.5.3.2.2}
  - {spec: "24.501", system: 5gs, attach: REGISTRATION REQUEST, update: REGISTRATION REQUEST, detach: DEREGISTRATION REQUEST, verb: register,
     accept: REGISTRATION ACCEPT, accepted: REGISTRATION ACCEPT, reject: REGISTRATION REJECT, rejected: REGISTRATION REJECT, service: ANY SERVICE REQUEST, moves: 5.5.1.3.2}
rules:
  - id: ${spec}/5.2.2.3.1/starts-after-restart
    title: After a restart, ${verb} on a cell that nothing forbids
    clause: TS ${spec} 5.2.2.2, 5.2.2.3.1
    system: ${system}
    with: ue.bench
    when: &outcome ["${accept}", "${accepted}", "${reject}", "${rejected}", SERVICE REJECT, AUTHENTICATION REJECT, "${detach}", FAILED ATTEMPT]
    then:
      after: RESTART
      follow: ${attach}
      instead: ["${update}", "${service}"]
      due: cell.owed == "attach"
      having: msg.type not in ["mobility", "periodic"]
    limits: A PLMN that the USIM forbade before the trace began should be left out of the actions file.

  - id: ${spec}/5.2.2.3.4/uses-selected-network
    title: After a manual selection, ${verb} or update there, even if it was forbidden
    clause: TS ${spec} 5.2.2.3.4, 5.2.3.2.4; TS 23.122 4.4.3.1.2
    system: ${system}
    with: ue.bench
    when: *outcome
    then: {after: MANUAL SELECTION, follow: ["${attach}", "${update}"], if: cell.selected, due: cell.owed != "none" and cell.selected}

  - id: ${spec}/5.2.2.2.2/selects-plmn
    title: Prefer the registered PLMN and its equivalents, and then the home PLMN
    clause: TS 23.122 4.4.3.1
    system: ${system}
    with: ue.bench
    when: {message: ["${attach}", "${update}"], if: known(msg.plmn_fits)}
    then: {having: msg.plmn_fits}
    limits: The USIM is taken to list no equivalent home PLMN, and not to prefer the home PLMN to the last registered one.

  - id: ${spec}/${moves}/updates-in-new-ta
    title: Update on entering a TA outside the TAI list
    clause: TS ${spec} ${moves}
    system: ${system}
    with: ue.bench and not ue.emergency
    when: &accept ["${accept}", "${accepted}"]
    then:
      follow: ${update}
      where: not (cell.listed ?? true)
      if: ue.registered and (msg.name != "REGISTRATION REQUEST" or msg.type != "normal")
      due: cell.owed == "update"
      having: msg.type != "periodic"
      until: ["${detach}", "${attach}", "${update}"]
    limits: A cell that bars the UE, or whose PLMN the USIM forbade before the trace began, should be left out of the actions file.

  - id: ${spec}/${moves}/no-update-in-list
    title: Do not update on entering another TA of the TAI list
    clause: TS ${spec} ${moves}
    system: ${system}
    with: ue.bench and not ue.emergency
    when: *accept
    then:
      never: ${update}
      where: (cell.best and cell.listed and not cell.same_ta) ?? false
      if: (msg.type != "periodic" and (msg.name != "REGISTRATION REQUEST" or msg.type != "normal") and ue.registered and not msg.has_reason) ?? false
      until: ["${detach}", "${attach}", "${update}"]
    limits: Only an update within 30 s (90 s on NB-IoT) of the change of cell is judged.

  - id: ${spec}/5.2.3.2.1/stays-detached
    title: While deregistered or switched off, answer no paging
    clause: TS ${spec} 5.2.2.3, 5.6.2.2.1
    system: ${system}
    with: ue.bench and not ue.registered and ue.procedure == "none"
    when: {message: PAGING, if: not paging.by_imsi}
    then: {never: "${service}", within: 3s, until: "${attach}"}
---
version: 1
rules:
  - id: 24.301/5.3.1.1/recovers-connection
    title: After a radio link failure, update or ask for service
    clause: TS 24.301 5.5.3.2.2 i, 5.5.3.3.2 j
    with: ue.bench and ue.registered and ue.procedure == "none" and ue.status == "updated" and not ue.nb_iot
    when: {message: RELEASE, if: release.radio_lost}
    then:
      follow: [TAU REQUEST, ANY SERVICE REQUEST]
      having: msg.name != "TAU REQUEST" or msg.type != "normal" or not ((ue.combined and cell.same_plmn) ?? false)
      until: [DETACH REQUEST, ATTACH REQUEST]
    limits: Only a device's log shows that the UE itself found the link lost.
---
# The end of a failed attempt's wait.
version: 1
each:
  - {id: 24.301/5.5.1.2.6, clause: 24.301 5.5.1.2.6, system: eps, procedure: attach, what: attach, request: ATTACH REQUEST, short: T3411, long: T3402, s: t3411, l: t3402, detach: DETACH REQUEST}
  - {id: 24.301/5.5.3.2.6, clause: 24.301 5.5.3.2.6, system: eps, procedure: update, what: update, request: TAU REQUEST, short: T3411, long: T3402, s: t3411, l: t3402, detach: DETACH REQUEST}
  - {id: 24.501/5.5.1.2.7, clause: 24.501 5.5.1.2.7, system: 5gs, procedure: attach, what: initial registration, request: REGISTRATION REQUEST, short: T3511, long: T3502, s: t3511, l: t3502, detach: DEREGISTRATION REQUEST}
  - {id: 24.501/5.5.1.3.7, clause: 24.501 5.5.1.3.7, system: 5gs, procedure: update, what: registration update, request: REGISTRATION REQUEST, short: T3511, long: T3502, s: t3511, l: t3502, detach: DEREGISTRATION REQUEST}
rules:
  - id: ${id}/retries-after-${s}
    title: After a failed ${what}, try again when ${short} ends
    clause: TS ${clause}
    system: ${system}
    with: &failed ue.last_procedure == "${procedure}" and ue.failure != "eps-only"
    when: FAILED ATTEMPT
    then: {after: "${short}", follow: "${request}", due: &due ue.bench and cell.owed != "none", until: &over [ANY REQUEST, "${detach}"]}

  - id: ${id}/retries-after-${l}
    title: After the fifth failed ${what}, try again when ${long} ends
    clause: TS ${clause}
    system: ${system}
    with: ue.attempts >= 5 and ue.last_procedure == "${procedure}" and ue.failure != "eps-only"
    when: FAILED ATTEMPT
    then: {after: "${long}", follow: "${request}", due: *due, until: *over}
    limits: A UE that has another RAT may have left for it.

  - id: ${id}/retries-in-new-ta
    title: After a failed ${what}, try again on entering a new TA, whatever the retry timer
    clause: TS ${clause}
    system: ${system}
    with: ue.bench and ue.last_procedure == "${procedure}" and ue.failure != "eps-only"
    when: FAILED ATTEMPT
    then:
      follow: ${request}
      where: not (cell.same_ta ?? true)
      due: cell.best and cell.owed != "none" and not (cell.listed ?? false) and (cell.same_plmn or not (air.same_plmn ?? true))
      until: *over
