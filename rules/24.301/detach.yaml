# The UE's own detach.
version: 1
rules:
  - id: 24.301/5.5.2.2.1/detach-identity
    title: Detach with the GUTI and the key set held
    clause: TS 24.301 5.5.2.2.1
    with: ue.has_guti
    when: {message: DETACH REQUEST, from: ue}
    then: {having: [msg.identity_fits, 'msg.key_fits ?? true']}
---
version: 1
rules:
  - id: 24.301/5.5.2.2.4/repeats-detach
    title: Repeat an unanswered DETACH REQUEST only when T3421 ends, and at most four times
    clause: TS 24.301 5.5.2.2.4
    with: ue.procedure == "detach" and ue.connected
    when: {message: DETACH REQUEST, from: ue, if: 'not msg.switch_off and (cell.request_ta ?? true)'}
    then:
      - {not_before: T3421}
      - {having: ue.detach_sends < 5}
---
version: 1
rules:
  - id: 24.301/5.5.2.2.4/detaches-until-answered
    title: Repeat an unanswered DETACH REQUEST when T3421 ends, four times
    clause: TS 24.301 5.5.2.2.4
    with: ue.bench and ue.detach_sends < 4 and (ue.registered or ue.procedure == "attach")
    when: {message: DETACH REQUEST, from: ue, if: not msg.switch_off}
    then: {after: T3421, follow: DETACH REQUEST, due: ue.procedure == "detach" and ue.connected, until: [DETACH ACCEPT, RELEASE, ANY REQUEST]}
    limits: Silence fails only in a trace that would show a failed radio link.

  - id: 24.301/5.5.2.2.4/detaches-locally
    title: When T3421 ends for the fifth time, detach locally
    clause: TS 24.301 5.5.2.2.4
    with: ue.bench and ue.detach_sends == 4
    when: {message: DETACH REQUEST, from: ue, if: not msg.switch_off and msg.type != "imsi-detach"}
    then:
      never: [ANY SERVICE REQUEST, MODIFY EPS BEARER CONTEXT ACCEPT]
      within: 25s
      if: trigger.elapsed > ue.detach_guard
      until: [ATTACH REQUEST, TAU REQUEST]

  - id: 24.301/5.5.2.2.1/says-switch-off
    title: When switched off, detach as "switch off"
    clause: TS 24.301 5.5.2.2.1
    with: ue.bench and ue.same_usim
    when: {message: DETACH REQUEST, from: ue, if: ue.off or msg.switch_off}
    then: {having: msg.switch_off}
    limits: It fails only if the actions file has the switch-off before the request.

  - id: 24.301/5.5.2.2.1/detach-type
    title: When switching off, detach from all that the UE is attached for
    clause: TS 24.301 5.5.2.2.1
    with: ue.bench and (ue.registered or ue.off) and ue.procedure != "detach" and known(ue.combined)
    when: {message: DETACH REQUEST, from: ue, if: msg.switch_off}
    then: {having: 'msg.type != "imsi-detach" and (msg.type == "combined" or not ue.combined or ((ue.status != "updated" or ue.failure != "none") ?? false))'}
    limits: A combined detach passes from any UE, since it may be attached on 2G or 3G. One whose update has failed may count its non-EPS services as lost.

  - id: 24.301/5.5.2.2.2/attaches-before-service
    title: After its own detach, ask for no service without an attach
    clause: TS 24.301 5.5.2.2.2, 5.6.1.1
    with: ue.bench
    when:
      message: [DETACH REQUEST, DETACH ACCEPT, GUTI REALLOCATION COMMAND]
      if: >-
        (msg.name == "DETACH REQUEST" ? msg.switch_off :
        msg.name == "DETACH ACCEPT" ? ue.procedure == "detach" and ue.procedure_type != "imsi-detach" : ue.off and msg.discarded) ?? false
    then: {next: ANY REQUEST, having: 'msg.name in ["ATTACH REQUEST", "TRACKING AREA UPDATE REQUEST"]'}
    limits: An update passes, since the UE may have attached on another RAT.

  - id: 24.301/5.2.2.3.1/attaches-when-on
    title: After a detach for switching off, attach once the UE is on again
    clause: TS 24.301 5.2.2.2, 5.2.2.3.1
    with: ue.bench
    when: {message: DETACH REQUEST, from: ue, if: msg.switch_off}
    then: {follow: ATTACH REQUEST, due: cell.owed == "attach", until: ANY REQUEST}
    limits: Where the actions file has the power-off only after the detach, starts-after-restart judges it.

  - id: 24.301/5.5.2.2.3/stays-eps-only
    title: After its own IMSI detach, update for EPS only
    clause: TS 24.301 5.5.2.2.3
    with: ue.bench and ue.procedure == "detach" and ue.procedure_type == "imsi-detach"
    when: {message: DETACH ACCEPT, from: network}
    then: {next: TAU REQUEST, having: msg.type != "combined", until: [RESTART, ATTACH REQUEST]}
    limits: An update with IMSI attach passes, since the user may have asked for CS services again.

  - id: 24.301/5.5.2.2.3/stays-registered
    title: After its own IMSI detach, update on entering a TA outside the TAI list
    clause: TS 24.301 5.5.2.2.3, 5.5.3.2.2
    with: ue.bench and ue.procedure == "detach" and ue.procedure_type == "imsi-detach"
    when: {message: DETACH ACCEPT, from: network}
    then: {follow: TAU REQUEST, where: 'not (cell.listed ?? true)', due: cell.owed == "update", until: [DETACH REQUEST, ANY REQUEST]}

  - id: 24.301/5.5.2.2.4/ignores-reallocation
    title: During a detach, ignore GUTI REALLOCATION COMMAND
    clause: TS 24.301 5.5.2.2.4
    with: ue.procedure == "detach" or ue.off
    when: {message: GUTI REALLOCATION COMMAND, if: msg.discarded}
    then: {never: GUTI REALLOCATION COMPLETE, within: 5s, until: ANY REQUEST}

  - id: 24.301/5.5.2.2.4/updates-first
    title: On entering a TA outside the TAI list during a detach, drop the detach and update
    clause: TS 24.301 5.5.2.2.4
    with: not ue.nb_iot
    when: {message: DETACH REQUEST, from: ue, if: 'not msg.switch_off and msg.type != "imsi-detach" and (cell.listed ?? false)'}
    then:
      follow: TAU REQUEST
      instead: DETACH REQUEST
      where: not (cell.listed ?? true)
      if: not msg.switch_off
      due: cell.best and ue.procedure == "detach"
      until: [DETACH ACCEPT, ATTACH REQUEST]
    limits: Silence fails only after a handover, since a UE that loses its connection detaches locally.

  - id: 24.301/5.5.2.2.4/detaches-again
    title: After the update that cut a detach short is accepted, detach again
    clause: TS 24.301 5.5.2.2.4
    with: ue.detach_interrupted
    when: TAU ACCEPT
    then: {follow: DETACH REQUEST, instead: [ANY SERVICE REQUEST, PDN CONNECTIVITY REQUEST], until: [ATTACH REQUEST, TAU REJECT]}

  - id: 24.301/5.5.2.3.2/imsi-detach
    title: After the network's IMSI detach, send a combined update with IMSI attach
    clause: TS 24.301 5.5.2.3.2
    with: ue.combined and ue.procedure != "detach"
    when: {message: DETACH REQUEST, from: network, if: msg.type == "imsi-detach"}
    then: {follow: TAU REQUEST, having: msg.type == "combined-imsi-attach", until: [DETACH REQUEST, ATTACH REQUEST]}

  - id: 24.301/5.5.2.3.4/no-cause
    title: After a network detach without a cause that has an effect, wait for T3402 and attach with the IMSI
    clause: TS 24.301 5.5.2.3.4
    with: ue.procedure != "detach"
    when: {message: DETACH REQUEST, from: network, if: msg.type == "no-re-attach" and msg.cause != 2 and msg.cause != 25 and not msg.cause_applies}
    then:
      - {not_before: T3402, message: ATTACH REQUEST}
      - {next: ATTACH REQUEST, having: [msg.fresh, 'msg.lai_fits ?? true']}
      - {after: T3402, follow: ATTACH REQUEST, due: ue.bench and cell.owed == "attach"}
---
# The network's detach, alone and in collision with the UE's procedures.
version: 1
rules:
  - id: 24.301/5.5.2.3.2/accepts-detach
    title: Answer the network's DETACH REQUEST with DETACH ACCEPT
    clause: TS 24.301 5.5.2.3.2
    when: {message: DETACH REQUEST, from: network, if: msg.type != "imsi-detach" and msg.cause != 2}
    then:
      follow: DETACH ACCEPT
      instead: [ATTACH COMPLETE, TAU COMPLETE]
      if: msg.name == "DETACH ACCEPT" or trigger.interrupts
      until: ANY REQUEST
---
version: 1
rules:
  - id: 24.301/5.5.2.3.2/re-attaches
    title: After a network detach with "re-attach required", attach with the same GUTI and key set
    clause: TS 24.301 5.5.2.3.2
    with: (ue.procedure != "detach") ?? true
    when: {message: DETACH REQUEST, from: network, if: msg.type == "re-attach"}
    then:
      follow: ATTACH REQUEST
      instead: [TAU REQUEST, ANY SERVICE REQUEST]
      having: [msg.identity_fits, 'msg.keeps_key ?? true', 'msg.identity != "GUTI" or (msg.last_tai_fits ?? true)']
