# What a TRACKING AREA UPDATE REQUEST must hold, and how the procedure ends.
version: 1
each:
  - {id: 36.523-1/9.2.3.1.1, tai: 36.523-1/9.2.3.1.1, with: ue.lte_normal}
  - {id: 36.523-1/9.2.3.2.1, tai: 36.523-1/9.2.3.2.1a, with: ue.lte_combined}
  - {id: 36.523-1/22.5.17, tai: 36.523-1/22.5.17, with: ue.nb_iot}
rules:
  - id: ${id}/updates-with-guti
    title: Update with the GUTI and the key set held
    clause: TS 24.301 5.5.3.2.2
    with: ${with} and ue.has_guti
    when: TAU REQUEST
    then: {having: [msg.identity_fits, 'msg.key_fits ?? true']}

  - id: ${tai}/update-last-visited-tai
    title: Update with the last visited registered TAI held
    clause: TS 24.301 5.5.3.2.2, 8.2.29.8
    with: ${with} and ue.has_last_tai
    when: TAU REQUEST
    then: {having: msg.last_tai_fits}
    limits: An idle UE moves unseen within its TAI list, so any member passes.

  - id: ${id}/completes-update
    title: Answer a TAU ACCEPT that assigns a GUTI with TAU COMPLETE
    clause: TS 24.301 5.5.3.2.4
    with: ${with} and ue.procedure == "update"
    when: {message: TAU ACCEPT, if: 'msg.assigns_guti ?? false'}
    then: {follow: TAU COMPLETE, instead: ANY SERVICE REQUEST, until: [DETACH REQUEST, ATTACH REQUEST, TAU REQUEST]}
---
version: 1
rules:
  - id: 36.523-1/9.2.3.2.1/update-type
    title: Ask for "combined TA/LA updating" without IMSI attach only while attached for non-EPS services
    clause: TS 24.301 5.5.3.3.2
    with: ue.lte_combined and known(ue.combined)
    when: TAU REQUEST
    then: {having: ue.combined or msg.type == "combined-imsi-attach"}

  - id: 36.523-1/9.2.3.1.1/updates-before-service
    title: Ask for service only in a TA of the TAI list
    clause: TS 24.301 5.5.3.2.2, 5.6.1.1
    with: ue.state == "EMM-REGISTERED.NORMAL-SERVICE" and not (ue.connected ?? false)
    when: {message: ANY SERVICE REQUEST, if: 'not msg.emergency and known(cell.listed)'}
    then: {having: cell.listed}

  - id: 36.523-1/9.2.3.1.8/load-balancing
    title: After a release for load balancing, update
    clause: TS 24.301 5.5.3.2.2
    with: ue.state == "EMM-REGISTERED.NORMAL-SERVICE"
    when: {message: RELEASE, if: release.load_balancing}
    then: {follow: TAU REQUEST, instead: ANY SERVICE REQUEST, until: [DETACH REQUEST, ATTACH REQUEST]}
    limits: On S1 the update goes to another MME, which the capture may not show.
---
# Equivalent PLMNs.
version: 1
each:
  - {case: 9.2.1.1.7, accept: ATTACH ACCEPT, with: ue.lte}
  - {case: 9.2.3.1.4, accept: TAU ACCEPT, with: ue.lte}
  - {case: 22.5.5, accept: ATTACH ACCEPT, with: ue.nb_iot}
  - {case: 22.5.7a, accept: TAU ACCEPT, with: ue.nb_iot}
rules:
  - id: 36.523-1/${case}/equivalent-plmn
    title: Stay registered in a PLMN that ${accept} lists as equivalent, and update there
    clause: TS 24.301 5.3.4, 5.5.1.2.4, 5.5.3.2.4
    with: ${with}
    when: {message: "${accept}", if: 'msg.has_equivalents ?? false'}
    then:
      follow: TAU REQUEST
      instead: [ATTACH REQUEST, ANY SERVICE REQUEST]
      where: (cell.equivalent and not cell.same_plmn and not cell.listed) ?? false
      due: ue.bench and cell.best and ue.registered
      until: [DETACH REQUEST, TAU ACCEPT]
---
# Periodic updates.
version: 1
each:
  - {case: 9.2.3.1.5, with: ue.lte and not ue.extended_periodic}
  - {case: 9.2.3.1.5a, with: 'ue.lte and ue.extended_periodic and not (ue.power_saving ?? false)'}
  - {case: 9.2.3.1.5b, with: ue.lte and ue.extended_periodic and ue.power_saving}
  - {case: 22.5.7a, with: ue.nb_iot and not ue.extended_periodic}
  - {case: 22.5.17, with: ue.nb_iot and ue.extended_periodic}
rules:
  - id: 36.523-1/${case}/periodic-not-early
    title: Send no periodic update before T3412 ends
    clause: TS 24.301 5.3.5
    with: ${with}
    when: {message: TAU REQUEST, if: msg.type == "periodic"}
    then: {not_before: T3412}

  - id: 36.523-1/${case}/periodic-on-time
    title: Update when T3412 ends
    clause: TS 24.301 5.3.5
    with: ue.bench and ${with}
    when: RELEASE
    then: {after: T3412, follow: TAU REQUEST, due: not ue.connected}
    limits: Needs an actions file, since a UE without coverage is silent too.
