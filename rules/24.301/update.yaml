# What a TRACKING AREA UPDATE REQUEST must hold, and how the procedure ends.
version: 1
rules:
  - id: 24.301/5.5.3.2.2/updates-with-guti
    title: Update with the GUTI and the key set held
    clause: TS 24.301 5.5.3.2.2
    with: ue.has_guti
    when: TAU REQUEST
    then: {having: [msg.identity_fits, 'msg.key_fits ?? true']}

  - id: 24.301/5.5.3.2.2/update-last-visited-tai
    title: Update with the last visited registered TAI held
    clause: TS 24.301 5.5.3.2.2, 8.2.29.8
    with: ue.has_last_tai
    when: TAU REQUEST
    then: {having: msg.last_tai_fits}
    limits: An idle UE moves unseen within its TAI list, so any member passes.

  - id: 24.301/5.5.3.2.4/completes-update
    title: Answer a TAU ACCEPT that assigns a GUTI with TAU COMPLETE
    clause: TS 24.301 5.5.3.2.4
    with: ue.procedure == "update"
    when: {message: TAU ACCEPT, if: 'msg.assigns_guti ?? false'}
    then: {follow: TAU COMPLETE, instead: ANY SERVICE REQUEST, until: [DETACH REQUEST, ATTACH REQUEST, TAU REQUEST]}
---
version: 1
rules:
  - id: 24.301/5.5.3.3.2/update-type
    title: Ask for "combined TA/LA updating" without IMSI attach only while attached for non-EPS services
    clause: TS 24.301 5.5.3.3.2
    with: ue.lte_combined and known(ue.combined)
    when: TAU REQUEST
    then: {having: ue.combined or msg.type == "combined-imsi-attach"}

  - id: 24.301/5.5.3.2.2/updates-before-service
    title: Ask for service only in a TA of the TAI list
    clause: TS 24.301 5.5.3.2.2, 5.6.1.1
    with: ue.registered and ue.procedure == "none" and not ue.emergency and not (ue.connected ?? false)
    when: {message: ANY SERVICE REQUEST, if: 'not msg.emergency and known(cell.listed)'}
    then: {having: cell.listed}

  - id: 24.301/5.5.3.2.2/load-balancing
    title: After a release for load balancing, update, and give the radio neither S-TMSI nor MME
    clause: TS 24.301 5.5.3.2.2
    with: ue.state == "EMM-REGISTERED.NORMAL-SERVICE"
    when: {message: RELEASE, if: release.load_balancing}
    then:
      follow: TAU REQUEST
      instead: ANY SERVICE REQUEST
      having: ['not (msg.has_stmsi ?? false)', 'not (msg.has_mme ?? false)']
      until: [DETACH REQUEST, ATTACH REQUEST]
    limits: On S1 the update goes to another MME, which the capture may not show.
---
# Equivalent PLMNs.
version: 1
each:
  - {clause: 5.5.1.2.4, accept: ATTACH ACCEPT}
  - {clause: 5.5.3.2.4, accept: TAU ACCEPT}
rules:
  - id: 24.301/${clause}/equivalent-plmn
    title: Stay registered in a PLMN that ${accept} lists as equivalent, and update there
    clause: TS 24.301 5.3.4, ${clause}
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
rules:
  - id: 24.301/5.3.5/periodic-not-early
    title: Send no periodic update before T3412 ends
    clause: TS 24.301 5.3.5
    when: {message: TAU REQUEST, if: msg.type == "periodic"}
    then: {not_before: T3412}

  - id: 24.301/5.3.5/periodic-on-time
    title: Update when T3412 ends, as "periodic" unless there is another reason
    clause: TS 24.301 5.3.5
    with: ue.bench
    when: RELEASE
    then: {after: T3412, follow: TAU REQUEST, due: not ue.connected, having: 'msg.type == "periodic" or (msg.has_reason ?? true)'}
    limits: Needs an actions file, since a UE without coverage is silent too.
