# The UE's own detach.
version: 1
each:
  - {id: 9.2.2.1.1/switch-off, with: ue.lte and ue.procedure == "none", if: msg.switch_off}
  - {id: 9.2.2.1.3/normal-detach, with: ue.lte and ue.procedure == "none", if: not msg.switch_off}
  - {id: 9.2.1.1.25/detach-during-attach, with: ue.lte and ue.procedure == "attach", if: true}
  - {id: 9.3.1.16/detach-during-service, with: ue.lte and ue.procedure == "service", if: true}
  - {id: 22.5.4/detach, with: ue.nb_iot, if: true}
rules:
  - id: 36.523-1/${id}-identity
    title: Detach with the GUTI and the key set held
    clause: TS 24.301 5.5.2.2.1
    with: ${with} and ue.has_guti
    when: {message: DETACH REQUEST, from: ue, if: "${if}"}
    then: {having: [msg.identity_fits, 'msg.key_fits ?? true']}
---
version: 1
each:
  - {case: 9.2.2.1.6, with: ue.lte}
  - {case: 22.5.3, with: ue.nb_iot}
rules:
  - id: 36.523-1/${case}/repeats-detach
    title: Repeat an unanswered DETACH REQUEST only when T3421 ends, and at most four times
    clause: TS 24.301 5.5.2.2.4
    with: ${with} and ue.procedure == "detach" and ue.connected
    when: {message: DETACH REQUEST, from: ue, if: 'not msg.switch_off and (cell.request_ta ?? true)'}
    then:
      - {not_before: T3421}
      - {having: ue.detach_sends < 5}
---
version: 1
rules:
  - id: 36.523-1/9.2.2.1.8/ignores-reallocation
    title: During a detach, ignore GUTI REALLOCATION COMMAND
    clause: TS 24.301 5.5.2.2.4
    with: ue.lte and ue.procedure == "detach"
    when: {message: GUTI REALLOCATION COMMAND, if: msg.discarded}
    then: {never: GUTI REALLOCATION COMPLETE, within: 5s, until: ANY REQUEST}

  - id: 36.523-1/9.2.2.1.9/updates-first
    title: On entering a TA outside the TAI list during a detach, drop the detach and update
    clause: TS 24.301 5.5.2.2.4
    with: ue.lte and ue.procedure == "detach" and ue.procedure_type != "imsi-detach" and not cell.listed
    when: HANDOVER
    then: {follow: TAU REQUEST, instead: DETACH REQUEST, if: not msg.switch_off, due: ue.procedure == "detach", until: [DETACH ACCEPT, ATTACH REQUEST]}

  - id: 36.523-1/9.2.2.1.9/detaches-again
    title: After the update that cut a detach short is accepted, detach again
    clause: TS 24.301 5.5.2.2.4
    with: ue.lte and ue.detach_interrupted
    when: TAU ACCEPT
    then: {follow: DETACH REQUEST, instead: [ANY SERVICE REQUEST, PDN CONNECTIVITY REQUEST], until: ATTACH REQUEST}

  - id: 36.523-1/9.2.2.2.2/imsi-detach
    title: After the network's IMSI detach, send a combined update with IMSI attach
    clause: TS 24.301 5.5.2.3.2
    with: ue.lte and ue.combined and ue.procedure != "detach"
    when: {message: DETACH REQUEST, from: network, if: msg.type == "imsi-detach"}
    then: {follow: TAU REQUEST, having: msg.type == "combined-imsi-attach", until: [DETACH REQUEST, ATTACH REQUEST]}

  - id: 36.523-1/9.2.2.2.14/no-cause
    title: After a network detach without a cause that has an effect, wait for T3402 and attach with the IMSI
    clause: TS 24.301 5.5.2.3.4
    with: ue.procedure != "detach"
    when: {message: DETACH REQUEST, from: network, if: msg.type == "no-re-attach" and msg.cause != 2 and msg.cause != 25 and not msg.cause_applies}
    then:
      - {not_before: T3402, message: ATTACH REQUEST}
      - {next: ATTACH REQUEST, having: msg.fresh}
---
# The network's detach, alone and in collision with the UE's procedures.
version: 1
each:
  - {case: 9.2.2.2.1, with: ue.lte and ue.procedure == "none", aborts: false}
  - {case: 9.2.1.1.26, with: ue.lte and ue.procedure == "attach", aborts: true}
  - {case: 9.2.3.1.28, with: ue.lte and ue.procedure == "update", aborts: true}
  - {case: 9.3.1.17, with: ue.lte and ue.procedure == "service", aborts: false}
  - {case: 9.2.2.1.7, with: ue.lte and ue.procedure == "detach", aborts: false}
  - {case: 22.5.3, with: ue.nb_iot, aborts: false}
rules:
  - id: 36.523-1/${case}/accepts-detach
    title: Answer the network's DETACH REQUEST with DETACH ACCEPT
    clause: TS 24.301 5.5.2.3.2
    with: ${with}
    when: {message: DETACH REQUEST, from: network, if: msg.type != "imsi-detach" and msg.cause != 2}
    then:
      follow: DETACH ACCEPT
      instead: [ATTACH COMPLETE, TAU COMPLETE]
      if: msg.name == "DETACH ACCEPT" or ${aborts}
      until: ANY REQUEST
---
version: 1
each:
  - {case: 9.2.2.2.1, with: ue.lte}
  - {case: 22.5.3, with: ue.nb_iot}
rules:
  - id: 36.523-1/${case}/re-attaches
    title: After a network detach with "re-attach required", attach with the same GUTI
    clause: TS 24.301 5.5.2.3.2
    with: ${with} and ((ue.procedure != "detach") ?? true)
    when: {message: DETACH REQUEST, from: network, if: msg.type == "re-attach"}
    then:
      follow: ATTACH REQUEST
      instead: [TAU REQUEST, ANY SERVICE REQUEST]
      having: msg.identity_fits
