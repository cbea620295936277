# How a UE opens its radio connection. Only a bench is held to this: in the field, the trace lacks why a UE did so.
version: 1
rules:
  - id: 24.301/5.3.1.1/names-old-mme
    title: Outside the TAI list, give the radio the MME of the GUTI and no S-TMSI
    clause: TS 24.301 5.3.1.1
    with: ue.bench and ue.has_guti
    when: {message: [ATTACH REQUEST, TAU REQUEST], if: 'msg.guti == ue.guti and not cell.listed and known(msg.has_stmsi) and (msg.name == "ATTACH REQUEST" or msg.has_stmsi or not ue.rebalancing)'}
    then: {having: [not msg.has_stmsi, 'msg.mme_fits or (msg.has_mme ?? true) and not known(msg.mme_fits)']}
    limits: Some logs never have the registered MME, so its absence is inconclusive until the trace has shown one.

  - id: 24.301/D.1/signalling-cause
    title: Open the connection for an attach, an update or a detach as signalling
    clause: TS 24.301 annex D
    with: ue.bench
    when: {message: [ATTACH REQUEST, TAU REQUEST, DETACH REQUEST], from: ue, if: known(msg.opened_for)}
    then: {having: msg.opened_for != "data" or msg.name != "ATTACH REQUEST" and ue.nb_iot}
    limits: Only "mobile originating data" fails, since each of the other causes is lawful for some UE.

  - id: 24.301/D.1/service-cause
    title: Open the connection for a service request as data, or as terminating access if it answers a paging
    clause: TS 24.301 annex D
    with: ue.bench and ue.lte
    when: {message: [SERVICE REQUEST, EXTENDED SERVICE REQUEST], if: known(msg.opened_for)}
    then:
      having: 'msg.type == "mt-csfb" ? msg.opened_for in ["terminating", "high-priority"] : msg.opened_for != "signalling" and (msg.type != "mo-csfb" or msg.opened_for != "terminating" or ue.paged)'
---
version: 1
each:
  - {spec: "24.301", system: eps, barring: 5.5.1.2.6, rrc: TS 36.331 5.3.3}
  - {spec: "24.501", system: 5gs, barring: 5.5.1.2.7, rrc: TS 38.331 5.3.15}
rules:
  - id: ${spec}/${barring}/waits-t302
    title: After the radio has refused a connection, do not ask that cell again before the wait time ends
    clause: TS ${spec} ${barring}; ${rrc}
    system: ${system}
    with: ue.bench
    when: {message: RELEASE, if: release.retry_after > "0s"}
    then:
      next: ANY REQUEST
      if: (cell.same and msg.opened_for in ["signalling", "data", "delay-tolerant"]) ?? false
      having: not ue.held_off
      until: [RESTART, PAGING]
---
version: 1
rules:
  - id: 24.301/5.5.1.2.6/obeys-barring
    title: Open no connection for signalling on a cell that bars all
    clause: TS 24.301 5.5.1.2.6, 5.5.3.2.6; TS 36.331 5.3.3.2
    with: ue.bench
    when: BARRING
    then: {never: [ATTACH REQUEST, TAU REQUEST], where: cell.same_ta and cell.barred, if: '(msg.opened_for == "signalling") ?? false'}
    limits: Only a device's log with system information shows barring.


  - id: 24.301/5.5.1.2.6/asks-again
    title: When the wait time with which the radio refused an attach or update has ended, ask again
    clause: TS 24.301 5.5.1.2.6 a, 5.5.3.2.6 a
    with: ue.bench and ue.procedure in ["attach", "update"]
    when: {message: RELEASE, if: release.refused and (release.retry_after > "0s" or release.wait > "0s")}
    then: {follow: [ATTACH REQUEST, TAU REQUEST], due: cell.owed != "none", until: [ANY REQUEST, DETACH REQUEST]}
    limits: Only a device's log shows that the UE did not ask.
