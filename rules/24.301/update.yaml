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
      having:
        - not (msg.has_stmsi ?? false)
        - not (msg.has_mme ?? false)
        - msg.type != "normal" or not ((ue.bench and ue.lte and ue.combined and cell.same_plmn) ?? false)
      until: [DETACH REQUEST, ATTACH REQUEST]
    limits: On S1 the update goes to another MME, which the capture may not show.

  - id: 24.301/5.5.3.2.2/updates-on-selected-csg
    title: Update on a CSG cell that the user selects
    clause: TS 24.301 5.5.3.2.2 k
    with: ue.bench
    when: [ATTACH ACCEPT, TAU ACCEPT]
    then:
      after: MANUAL SELECTION
      follow: TAU REQUEST
      if: (cell.csg and cell.selected) ?? false
      due: cell.csg and cell.selected and cell.owed == "update"
      until: [DETACH REQUEST, ATTACH REQUEST]
---
# A combined UE stays one. An actions file cannot say that the user changed its mode of operation.
version: 1
rules:
  - id: 24.301/5.5.3.3.2/stays-combined
    title: While attached for non-EPS services, make each update in that PLMN a combined or a periodic one
    clause: TS 24.301 5.5.3.3.2
    with: ue.bench and ue.lte
    when: [ATTACH ACCEPT, TAU ACCEPT]
    then: {next: TAU REQUEST, if: '(ue.combined and cell.same_plmn and ue.procedure != "detach") ?? false', having: msg.type != "normal", until: [RESTART, ATTACH REQUEST]}
    limits: &mode The UE is taken to keep its mode of operation.

  - id: 24.301/5.5.3.3.5/attaches-combined
    title: After a combined update is rejected, make the next attach a combined one
    clause: TS 24.301 5.5.3.3.5, 5.5.1.3.2
    with: ue.bench and ue.lte_combined
    when: {message: TAU REJECT, cause: [3, 6, 8, 9, 10, 11, 14], if: msg.cause_applies}
    then: {next: ATTACH REQUEST, if: not msg.emergency and trigger.elapsed < "10m", having: msg.type == "combined"}
    limits: *mode

  - id: 24.301/5.5.3.3.4.2/confirms-tmsi
    title: Answer a TAU ACCEPT that assigns a TMSI and no GUTI with TAU COMPLETE
    clause: TS 24.301 5.5.3.3.4.2
    with: ue.bench and ue.procedure == "update" and ue.lte_combined
    when: {message: TAU ACCEPT, if: '(not msg.assigns_guti and octet("MS identity", 3) == 244) ?? false'}
    then: {follow: TAU COMPLETE, instead: ANY SERVICE REQUEST, until: [DETACH REQUEST, ATTACH REQUEST, TAU REQUEST]}
---
# A PDN connection that overrides low priority.
version: 1
rules:
  - id: 24.301/4.2A/overrides-low-priority
    title: With a PDN connection that overrides low priority, update without low priority
    clause: TS 24.301 4.2A
    with: ue.bench and ue.registered
    when: {message: PDN CONNECTIVITY REQUEST, if: '(has("Device properties") and not msg.low_priority) ?? false'}
    then:
      after: ACTIVATE DEFAULT EPS BEARER CONTEXT ACCEPT
      follow: TAU REQUEST
      where: not (cell.listed ?? true)
      due: cell.best and cell.equivalent and ue.state == "EMM-REGISTERED.NORMAL-SERVICE"
      having: not msg.low_priority
      until: [PDN CONNECTIVITY REJECT, PDN DISCONNECT REQUEST, DEACTIVATE EPS BEARER CONTEXT REQUEST, ATTACH REQUEST, DETACH REQUEST]
    limits: Only the next update is judged, and only in a new TA.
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
      due: ue.bench and cell.best and ue.registered and cell.owed == "update"
      until: [DETACH REQUEST, TAU ACCEPT]
    limits: A PLMN that the USIM forbade before the trace began should be left out of the actions file.
---
version: 1
rules:
  - id: 24.301/5.5.3.2.4/forbidden-not-equivalent
    title: Keep away from a forbidden PLMN, although TAU ACCEPT lists equivalent PLMNs
    clause: TS 24.301 5.5.3.2.4
    with: ue.bench and not ue.emergency
    when: {message: TAU ACCEPT, if: 'msg.has_equivalents ?? false'}
    then:
      never: ANY REQUEST
      where: (not cell.same_plmn and cell.forbidden and not cell.forbidden_ta and not (cell.csg ?? false)) ?? false
      until: [MANUAL SELECTION, ATTACH ACCEPT, TAU ACCEPT]
    limits: The trace must show the reject that forbade the PLMN.
---
# Periodic updates.
version: 1
rules:
  - id: 24.301/5.3.5/periodic-not-early
    title: Send no periodic update before T3412 ends
    clause: TS 24.301 5.3.5
    with: (ue.failure == "none") ?? true
    when: {message: TAU REQUEST, if: msg.type == "periodic"}
    then: {not_before: T3412}

  - id: 24.301/5.3.5/periodic-on-time
    title: Update when T3412 ends, as "periodic" unless there is another reason
    clause: TS 24.301 5.3.5
    with: ue.bench
    when: RELEASE
    then: {after: T3412, follow: TAU REQUEST, due: not ue.connected, having: 'msg.type == "periodic" or (msg.has_reason ?? true)'}
    limits: Needs an actions file, since a UE without coverage is silent too.

  - id: 24.301/5.3.5/imsi-attach-after-no-cell
    title: If T3412 ends without a cell, a UE attached for non-EPS services updates with IMSI attach
    clause: TS 24.301 5.3.5
    with: ue.bench and ue.lte and ue.combined and ue.state == "EMM-REGISTERED.NORMAL-SERVICE" and ue.failure == "none"
    when: {message: TAU REQUEST, if: cell.listed and cell.owed == "update" and ue.status == "updated"}
    then: {having: msg.type == "combined-imsi-attach"}

  - id: 24.301/8.2.29/announces-extended-t3412
    title: Having announced support for the extended T3412, announce it in the next update
    clause: TS 24.301 8.2.29
    with: ue.bench
    when: {message: [ATTACH REQUEST, TAU REQUEST], if: 'bit("MS network feature support", 1, 1) ?? false'}
    then:
      next: TAU REQUEST
      if: (ue.last_procedure == "update" or has("T3412 extended value") or msg.type == "periodic" and ue.extended_periodic and not ue.power_saving) ?? false
      having: bit("MS network feature support", 1, 1)
      until: [ATTACH REQUEST, RESTART]
    limits: The first update after an attach is judged only if it asks for that timer, or comes when it ends.

  - id: 24.301/5.5.3.2.2/keeps-asking-psm
    title: In power saving mode, ask for T3324 again in a periodic update
    clause: TS 24.301 5.5.3.2.2, 5.3.11
    with: ue.bench
    when: {message: TAU REQUEST, if: 'has("T3324 value") ?? false'}
    then: {next: TAU REQUEST, if: '(msg.type == "periodic" and ue.power_saving) ?? false', having: has("T3324 value"), until: [ATTACH REQUEST, RESTART]}
    limits: A UE that wants to leave the mode has a reason to update, so its update is not a periodic one.
