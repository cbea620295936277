# What an ATTACH REQUEST must hold.
version: 1
each:
  - {guti: 9.2.1.1.1, tai: 9.2.1.1.1a, with: ue.lte_normal}
  - {guti: 9.2.1.2.1, tai: 9.2.1.2.1, with: ue.lte_combined}
  - {guti: 22.5.13, tai: 22.5.13, with: ue.nb_iot}
rules:
  - id: 36.523-1/${guti}/attaches-with-guti
    title: Attach with the GUTI held, and with its key set or none
    clause: TS 24.301 5.5.1.2.2
    with: ${with} and ue.has_guti
    when: {message: ATTACH REQUEST, if: not msg.emergency}
    then: {having: [msg.identity_fits, 'msg.key_fits ?? true']}

  - id: 36.523-1/${tai}/last-visited-tai
    title: Attach with the last visited registered TAI held
    clause: TS 24.301 5.5.1.2.2, 8.2.4.4
    with: ${with} and ue.has_last_tai
    when: {message: ATTACH REQUEST, if: msg.identity == "GUTI"}
    then: {having: msg.last_tai_fits}
    limits: An idle UE moves unseen within its TAI list, so any member passes.
---
# An accept must be completed.
version: 1
each:
  - {case: 9.2.1.1.1, with: 'ue.lte_normal and not (ue.asked_with_imsi ?? false)'}
  - {case: 9.2.1.1.2, with: ue.lte_normal and ue.asked_with_imsi}
  - {case: 9.2.1.2.1, with: ue.lte_combined}
  - {case: 22.5.13, with: ue.nb_iot}
rules:
  - id: 36.523-1/${case}/completes-attach
    title: Answer ATTACH ACCEPT with ATTACH COMPLETE
    clause: TS 24.301 5.5.1.2.4
    with: ${with} and ue.procedure == "attach"
    when: ATTACH ACCEPT
    then: {follow: ATTACH COMPLETE, instead: [ANY SERVICE REQUEST, PDN CONNECTIVITY REQUEST], until: [DETACH REQUEST, ATTACH REQUEST, TAU REQUEST]}
    limits: A UE that cannot use the default bearer detaches instead.
