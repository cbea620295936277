# Emergency bearer services, and CS fallback for an emergency call.
version: 1
rules:
  - id: 24.301/6.5.1.2/emergency-without-apn
    title: Name no APN for an emergency PDN connection
    clause: TS 24.301 6.5.1.2
    when: {message: PDN CONNECTIVITY REQUEST, if: session.emergency}
    then: {having: msg.apn == ""}

  - id: 24.301/6.5.1.2/emergency-request-type
    title: In an emergency attach, ask for an emergency PDN connection
    clause: TS 24.301 6.5.1.1, 6.5.1.2
    when: {message: ATTACH REQUEST, if: msg.type == "emergency" and known(msg.request_type) and msg.request_type != "none"}
    then: {having: 'msg.request_type in ["emergency", "emergency-handover"]'}

  - id: 24.301/6.5.1.1/one-emergency-pdn
    title: Ask for no second emergency PDN connection
    clause: TS 24.301 6.5.1.1
    when: {message: PDN CONNECTIVITY REQUEST, if: msg.emergency and msg.request_type == "emergency" and not msg.with_attach}
    then: {having: not ue.has_emergency_session}
    limits: Without an actions file, a UE that has been idle may have lost the first for want of a radio bearer.

  - id: 24.301/6.5.1.1/only-emergency-pdn
    title: Attached for an emergency, ask for no other PDN connection
    clause: TS 24.301 6.5.1.1
    when: {message: ATTACH REQUEST, if: msg.type == "emergency"}
    then:
      after: ATTACH ACCEPT
      next: PDN CONNECTIVITY REQUEST
      if: not msg.with_attach
      having: msg.emergency
      until: [ATTACH REQUEST, DETACH REQUEST]

  - id: 24.301/D.1/emergency-cause
    title: Open the connection for an emergency attach or an emergency CS fallback as an emergency call
    clause: TS 24.301 annex D
    when: {message: [ATTACH REQUEST, EXTENDED SERVICE REQUEST], if: msg.type == "emergency" and known(msg.opened_for)}
    then: {having: &urgent 'msg.opened_for in ["emergency", "high-priority"]'}

  - id: 24.301/D.1/emergency-service-cause
    title: Open the connection that is to carry an emergency PDN request as an emergency call
    clause: TS 24.301 annex D
    with: ue.bench
    when: {message: SERVICE REQUEST, if: known(msg.opened_for) and msg.opened_for != "terminating"}
    then:
      next: PDN CONNECTIVITY REQUEST
      if: (msg.emergency and trigger.elapsed < "3s" and known(msg.establishment)) ?? false
      having: 'msg.establishment in ["emergency", "high-priority"]'
      until: [RELEASE, ANY REQUEST]
    limits: Needs an actions file, since in the field the user can dial while a connection is being opened for data.

  - id: 24.301/6.5.1.2/asks-for-emergency-pdn
    title: On a connection opened as an emergency call, ask first for the emergency PDN connection
    clause: TS 24.301 6.5.1.2, annex D
    with: ue.bench and not ue.emergency
    when: {message: SERVICE REQUEST, if: msg.opened_for == "emergency" and not ue.has_emergency_session}
    then: {next: PDN CONNECTIVITY REQUEST, having: msg.emergency, until: [RELEASE, ANY REQUEST]}
    limits: Needs an actions file, since in the field a request for another PDN connection can be waiting.

  - id: 24.301/D.1/emergency-fallback-cause
    title: After an emergency services fallback, open the connection on LTE as an emergency call
    clause: TS 24.301 annex D; TS 23.502 4.13.4.2
    with: ue.bench and ue.crosses_registered and ue.left_after == "emergency"
    when: {message: [TAU REQUEST, ATTACH REQUEST], if: known(msg.opened_for)}
    then: {having: *urgent}
    limits: Needs an actions file, since in the field the user can give the call up.

  - id: 24.301/6.5.1.2/emergency-after-fallback
    title: After an emergency services fallback, ask for the emergency PDN connection
    clause: TS 24.301 6.5.1.2; TS 23.502 4.13.4.2
    with: ue.bench and ue.crosses_registered and ue.left_after == "emergency" and not ue.has_emergency_session
    when: TAU REQUEST
    then: {next: PDN CONNECTIVITY REQUEST, if: msg.apn == "", having: msg.emergency, until: [RELEASE, ATTACH REQUEST]}
    limits: A request that names an APN is taken to be for another service.

  - id: 24.301/5.6.1.2/emergency-fallback-type
    title: On a connection opened as an emergency call, ask for CS fallback with the emergency service type
    clause: TS 24.301 5.6.1.2, annex D
    with: not ue.emergency
    when: {message: EXTENDED SERVICE REQUEST, if: 'msg.opened_for == "emergency" and msg.type in ["emergency", "mo-csfb"]'}
    then: {having: msg.type == "emergency"}

  - id: 24.301/5.6.1.2/calls-as-originating
    title: Ask for terminating CS fallback only when paged or notified
    clause: TS 24.301 5.6.1.2
    with: ue.bench and ue.registered
    when: {message: EXTENDED SERVICE REQUEST, if: 'msg.type == "mo-csfb" or msg.type == "mt-csfb" and known(ue.called) and (ue.connected or msg.opened_for == "data")'}
    then: {having: msg.type == "mo-csfb" or ue.called}
    limits: Needs an actions file and a trace that shows paging.

  - id: 24.301/5.5.3.2.4/forbidden-after-emergency
    title: Once the emergency PDN connection has ended, keep away from a forbidden PLMN again
    clause: TS 24.301 5.5.3.2.4
    with: ue.bench
    when: {message: DEACTIVATE EPS BEARER CONTEXT REQUEST, if: '(session.emergency and session.default) ?? false'}
    then:
      next: [TAU REQUEST, ATTACH REQUEST]
      if: (not msg.emergency and not cell.same_plmn) ?? false
      having: not cell.forbidden
      until: MANUAL SELECTION

  - id: 24.301/5.5.1.2.2/emergency-attach-type
    title: Ask for a new emergency PDN connection in an attach only with the emergency attach type
    clause: TS 24.301 5.5.1.1, 5.5.1.2.2
    with: ue.bench
    when: {message: ATTACH REQUEST, if: msg.request_type == "emergency"}
    then: {having: msg.type == "emergency"}
    limits: Needs an actions file. A UE in normal service attaches first, and then asks for that connection alone.
