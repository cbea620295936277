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
    limits: An idle UE moves unseen within its TAI list, so any member passes.
---
# An accept must be completed.
version: 1
rules:
  - id: 24.301/5.5.1.2.4/completes-attach
    title: Answer ATTACH ACCEPT with ATTACH COMPLETE
    clause: TS 24.301 5.5.1.2.4
    with: ue.procedure == "attach"
    when: ATTACH ACCEPT
    then: {follow: ATTACH COMPLETE, instead: [ANY SERVICE REQUEST, PDN CONNECTIVITY REQUEST], until: [DETACH REQUEST, ATTACH REQUEST, TAU REQUEST]}
    limits: A UE that cannot use the default bearer detaches instead.
