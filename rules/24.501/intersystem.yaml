# A UE that comes from EPS.
version: 1
rules:
  - id: 24.501/4.4.6/replays-update
    title: After a registration update without a security context, send the whole of it in SECURITY MODE COMPLETE
    clause: TS 24.501 4.4.6
    system: 5gs
    with: ue.procedure == "update" and ue.asked_without_key
    when: {message: SECURITY MODE COMPLETE, if: known(msg.replays_request)}
    then: {having: msg.replays_request}

  - id: 24.501/5.5.1.3.2/maps-guti
    title: Coming from EPS, make a mobility update with the mapped GUTI and say that the UE is registered there
    clause: TS 24.501 4.8.2.2, 5.5.1.3.2
    system: 5gs
    with: ue.crosses_registered
    when: {message: REGISTRATION REQUEST, if: not msg.emergency}
    then: {having: [msg.type == "mobility", msg.gives_carried, msg.has_ue_status, 'bit("UE status", 3, 1)']}

  - id: 24.501/5.5.1.3.2/contains-update
    title: Coming from EPS while idle, put a TRACKING AREA UPDATE REQUEST into the request
    clause: TS 24.501 5.5.1.3.2
    system: 5gs
    with: ue.crosses_registered and ue.n26
    when: {message: REGISTRATION REQUEST, if: msg.type == "mobility" and known(msg.opened_for)}
    then: {having: msg.has_eps_container}

  - id: 24.501/5.5.1.3.2/adds-5g-guti
    title: Coming from EPS, give the 5G-GUTI held as the additional one
    clause: TS 24.501 5.5.1.3.2
    system: 5gs
    with: ue.crosses_registered
    when: {message: REGISTRATION REQUEST, if: msg.type == "mobility" and known(msg.gives_native) and (ue.bench or has("Additional GUTI"))}
    then: {having: msg.gives_native}
    limits: That there is one at all is judged only with an actions file.

  - id: 24.501/4.16/brings-capability-id
    title: Coming from EPS, give the radio capability ID that the PLMN assigned there
    clause: TS 24.501 4.16
    system: 5gs
    with: ue.crosses_registered and ue.capability_id == "held"
    when: {message: REGISTRATION REQUEST, if: msg.type == "mobility" and msg.whole_request}
    then: {having: msg.gives_capability_id}

  - id: 24.501/5.5.1.2.2/deleted-in-eps
    title: After a reject in EPS that deletes the identities of both systems, give no 5G-GUTI
    clause: TS 24.301 5.5.1.2.5, 5.5.3.2.5, 5.6.1.5, 5.5.2.3.2
    system: 5gs
    with: ue.crosses_deleted or ue.crosses_unknown
    when: REGISTRATION REQUEST
    then: {having: msg.identity != "GUTI"}
