# De-registration, by the UE and by the network.
version: 1
rules:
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
    when: {message: DEREGISTRATION REQUEST, from: ue, if: 'not msg.switch_off and (cell.request_ta ?? true) and (cell.request_cell ?? true)'}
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
      - {follow: REGISTRATION REQUEST, instead: SERVICE REQUEST, having: ['msg.type in ["normal", "disaster"]', 'msg.keeps_key ?? true']}

  - id: 24.501/5.5.2.3.2/accepts-deregistration
    title: Answer the network's de-registration with "re-registration not required"
    clause: TS 24.501 5.5.2.3.2
    system: 5gs
    when: {message: DEREGISTRATION REQUEST, from: network, if: msg.type == "no-re-attach"}
    then: {follow: DEREGISTRATION ACCEPT, instead: [ANY SERVICE REQUEST, UL NAS TRANSPORT], if: trigger.elapsed > "2s" or msg.name == "DEREGISTRATION ACCEPT", until: REGISTRATION REQUEST}
    limits: A message within 2 s may have crossed the network's.

  - id: 24.501/5.5.2.3.4/no-cause
    title: After a de-registration without a cause that has an effect, wait for T3502 and register with the SUCI
    clause: TS 24.501 5.5.2.3.4
    system: 5gs
    with: (ue.procedure != "detach") ?? true
    when: {message: DEREGISTRATION REQUEST, from: network, if: 'msg.type == "no-re-attach" and not (msg.cause_applies ?? true)'}
    then:
      - {not_before: T3502, message: REGISTRATION REQUEST}
      - {next: REGISTRATION REQUEST, having: msg.fresh}
      - {next: SECURITY MODE COMPLETE, having: not msg.has_last_tai, until: REGISTRATION ACCEPT}
      - {after: T3502, follow: REGISTRATION REQUEST, due: ue.bench and cell.owed == "attach"}

  - id: 24.501/5.5.2.2.6/deregisters-until-answered
    title: Repeat an unanswered DEREGISTRATION REQUEST when T3521 ends, four times
    clause: TS 24.501 5.5.2.2.6
    system: 5gs
    with: ue.bench and ue.detach_sends < 4
    when: {message: DEREGISTRATION REQUEST, from: ue, if: not msg.switch_off}
    then: {after: T3521, follow: DEREGISTRATION REQUEST, due: ue.procedure == "detach" and ue.surely_connected, until: [DEREGISTRATION ACCEPT, RELEASE, ANY REQUEST]}
    limits: Silence fails only in a trace that would show a failed radio link. A de-registration for steering of roaming is not repeated, and is taken not to happen on a bench.

  - id: 24.501/5.5.2.2.6/updates-first
    title: On entering a TA outside the TAI list during a de-registration, drop it and update
    clause: TS 24.501 5.5.2.2.6
    system: 5gs
    with: ue.procedure == "detach" and not cell.listed
    when: HANDOVER
    then: {follow: REGISTRATION REQUEST, instead: DEREGISTRATION REQUEST, if: not msg.switch_off, due: ue.procedure == "detach", having: msg.type != "periodic", until: [DEREGISTRATION ACCEPT, RELEASE]}

  - id: 24.501/5.5.2.2.6/deregisters-in-list
    title: Go on with a de-registration in another TA only once that is in the TAI list
    clause: TS 24.501 5.5.2.2.6
    system: 5gs
    with: known(ue.has_last_tai) and (ue.detach_interrupted and ue.procedure == "none" or ue.procedure == "detach" and not cell.request_ta)
    when: {message: DEREGISTRATION REQUEST, from: ue, if: not msg.switch_off and known(cell.listed)}
    then: {having: cell.listed}

  - id: 24.501/5.5.2.2.6/deregisters-again
    title: After the update that cut a de-registration short is accepted, de-register again
    clause: TS 24.501 5.5.2.2.6
    system: 5gs
    with: ue.detach_interrupted
    when: REGISTRATION ACCEPT
    then: {follow: DEREGISTRATION REQUEST, instead: ANY SERVICE REQUEST, until: REGISTRATION REQUEST}

  - id: 24.501/5.5.2.2.6/ignores-while-switching-off
    title: While switching off, answer no de-registration and no common procedure
    clause: TS 24.501 5.5.2.2.6
    system: 5gs
    with: ue.off
    when: {message: [DEREGISTRATION REQUEST, IDENTITY REQUEST, AUTHENTICATION REQUEST, SECURITY MODE COMMAND], from: network, if: msg.discarded}
    then: {never: [DEREGISTRATION ACCEPT, IDENTITY RESPONSE, AUTHENTICATION RESPONSE, SECURITY MODE COMPLETE], within: 5s, until: ANY REQUEST}

  - id: 24.501/5.5.2.2.1/says-switch-off
    title: When switched off, or when the USIM is taken out, de-register as "switch off"
    clause: TS 24.501 5.5.2.2.1
    system: 5gs
    with: ue.bench
    when: {message: DEREGISTRATION REQUEST, from: ue, if: ue.off or msg.switch_off}
    then: {having: msg.switch_off}
    limits: It fails only if the actions file has the switch-off before the request.
