# What an ATTACH REQUEST must hold.
version: 1
rules:
  - id: 24.301/5.5.1.2.2/attaches-with-guti
    title: Attach with the GUTI held, and with its key set or none
    clause: TS 24.301 5.5.1.2.2
    with: ue.has_guti
    when: {message: ATTACH REQUEST, if: not msg.emergency}
    then: {having: [msg.identity_fits, 'msg.key_fits ?? true']}

  - id: 24.301/5.5.1.2.2/last-visited-tai
    title: Attach with the last visited registered TAI held
    clause: TS 24.301 5.5.1.2.2, 8.2.4.4
    with: ue.has_last_tai
    when: {message: ATTACH REQUEST, if: msg.identity == "GUTI"}
    then: {having: msg.last_tai_fits}
    limits: An idle UE moves unseen within its TAI list, so any member passes that an actions file does not rule out.

  - id: 24.301/4.4.2.1/keeps-key-set
    title: After an orderly detach or a reject that leaves it, attach with the stored key set
    clause: TS 24.301 4.4.2.1, annex C
    with: ue.bench and ue.ksi < 7
    when: {message: ATTACH REQUEST, if: not msg.emergency and known(msg.keeps_key)}
    then: {having: msg.keeps_key}

  - id: 24.301/5.5.1.3.2/gives-lai
    title: In a combined request, give the LAI held or none, and the TMSI status only without a TMSI
    clause: TS 24.301 5.5.1.3.2, 5.5.3.3.2
    when: {message: [ATTACH REQUEST, TAU REQUEST], if: 'msg.type in ["combined", "combined-imsi-attach"] and ue.bench and known(msg.lai_fits)'}
    then: {having: msg.lai_fits}
    limits: Not judged where the UE may have been on 2G or 3G. A missing LAI fails only a UE that has given one before.

  - id: 24.301/5.5.1.2.2/no-tmsi-status
    title: After losing its TMSI, leave the TMSI status out of an attach for EPS only
    clause: TS 24.301 5.5.1.2.2, 8.2.4
    with: ue.bench
    when: {message: [ATTACH REJECT, ATTACH ACCEPT], cause: [2, 8], if: 'msg.name == "ATTACH REJECT" ? msg.cause == 8 : msg.cause == 2'}
    then: {next: ATTACH REQUEST, if: msg.type == "normal", having: not msg.has_tmsi_status}
    limits: The IE belongs to combined attaches and the test cases forbid it here, so only a run with an actions file is judged.

  - id: 24.301/5.5.1.2.6/fresh-after-restart
    title: After five failed attaches and a restart, attach with the IMSI, KSI 7 and no last visited TAI
    clause: TS 24.301 5.5.1.2.6, 5.5.1.3.6
    with: ue.bench and ue.attempts >= 5 and ue.failure != "eps-only" and ue.last_procedure == "attach"
    when: FAILED ATTEMPT
    then: {after: RESTART, next: ATTACH REQUEST, having: [msg.fresh, 'msg.lai_fits ?? true'], until: [ATTACH ACCEPT, SECURITY MODE COMPLETE]}
---
# An accept must be completed.
version: 1
rules:
  - id: 24.301/5.5.1.2.4/completes-attach
    title: Answer ATTACH ACCEPT with ATTACH COMPLETE
    clause: TS 24.301 5.5.1.2.4
    with: ue.procedure == "attach"
    when: ATTACH ACCEPT
    then:
      follow: ATTACH COMPLETE
      instead: [ANY SERVICE REQUEST, PDN CONNECTIVITY REQUEST]
      if: msg.name != "PDN CONNECTIVITY REQUEST" or (cell.same_ta ?? not known(cell.tac))
      until: [DETACH REQUEST, ATTACH REQUEST, TAU REQUEST]
    limits: A UE that cannot use the default bearer detaches instead, and one that enters a new TA attaches again.

  - id: 24.301/5.5.1.3.4.2/updates-combined
    title: After a combined attach, keep non-EPS services in the next update
    clause: TS 24.301 5.5.1.3.4.2, 5.5.3.3.2
    with: ue.bench
    when: {message: ATTACH ACCEPT, if: msg.type == "combined"}
    then: {next: TAU REQUEST, if: '(ue.combined and cell.same_plmn and not ue.emergency and not msg.emergency) ?? false', having: msg.type != "normal", until: [DETACH REQUEST, ATTACH REQUEST, SERVICE REJECT, RESTART]}
    limits: The UE is taken to keep its mode of operation unless it detaches, so only a run with an actions file is judged.
