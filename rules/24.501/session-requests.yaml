# The UE's 5GSM requests, and what it reports of its PDU sessions.
version: 1
rules:
  - id: 24.501/6.4/valid-session-request
    title: Give a 5GSM request an assigned PTI and a PDU session identity
    clause: TS 24.501 6.4.1.2, 6.4.2.2, 6.4.3.2, 7.3
    system: 5gs
    when:
      message: [PDU SESSION ESTABLISHMENT REQUEST, PDU SESSION MODIFICATION REQUEST, PDU SESSION RELEASE REQUEST]
      if: known(msg.pti) and known(msg.session_id)
    then: {having: [msg.pti >= 1 and msg.pti <= 254, msg.session_id >= 1 and msg.session_id <= 15]}

  - id: 24.501/5.4.5.2.2/transport-names-session
    title: Carry a 5GSM message under the PDU session ID that it has itself
    clause: TS 24.501 5.4.5.2.2
    system: 5gs
    when: {message: UL NAS TRANSPORT, if: known(msg.transport_fits)}
    then: {having: msg.transport_fits}

  - id: 24.501/6.4.1.2/gives-request-type
    title: Carry a PDU SESSION ESTABLISHMENT REQUEST with a request type
    clause: TS 24.501 6.4.1.2
    system: 5gs
    when: {message: PDU SESSION ESTABLISHMENT REQUEST, if: known(msg.transport_fits) and known(has("Request type"))}
    then: {having: has("Request type")}

  - id: 24.501/6.4.1.2/bare-emergency-request
    title: Ask for an emergency PDU session without a DNN or an S-NSSAI, and in no SSC mode but 1
    clause: TS 24.501 6.4.1.2
    system: 5gs
    when: {message: PDU SESSION ESTABLISHMENT REQUEST, if: '(msg.request_type in ["emergency", "emergency-handover"]) ?? false'}
    then: {having: [not has("DNN"), not has("S-NSSAI"), 'msg.request_type != "emergency" or not bit("SSC mode", 1, 2)']}

  - id: 24.501/6.4/asks-about-active-session
    title: Ask to modify or release only a PDU session that is active
    clause: TS 24.501 6.1.3.2, 6.4.2.2, 6.4.3.2
    system: 5gs
    when: {message: [PDU SESSION MODIFICATION REQUEST, PDU SESSION RELEASE REQUEST], if: known(session.inactive)}
    then: {having: not session.inactive}

  - id: 24.501/9.11.3.44/reports-active-sessions
    title: Report no PDU session as active that has ended
    clause: TS 24.501 5.5.1.3.2, 5.6.1.2, 9.11.3.44
    system: 5gs
    when: {message: &requests [REGISTRATION REQUEST, ANY SERVICE REQUEST], if: known(msg.session_status_fits)}
    then: {having: msg.session_status_fits}
    limits: A session that is left out may have been released locally.

  - id: 24.501/9.11.3.57/no-data-for-ended-session
    title: Report no uplink data for a PDU session that has ended
    clause: TS 24.501 5.5.1.3.2, 5.6.1.2, 9.11.3.57
    system: 5gs
    when: {message: *requests, if: known(msg.data_status_fits)}
    then: {having: msg.data_status_fits}

  - id: 24.501/6.3.3.3/reactivates-session
    title: "After a release with #39, ask again with the same DNN and S-NSSAI"
    clause: TS 24.501 6.3.3.3
    system: 5gs
    when: {message: PDU SESSION RELEASE COMMAND, cause: 39, if: 'session.exists ?? false'}
    then:
      next: PDU SESSION ESTABLISHMENT REQUEST
      where: (msg.reactivates ?? false) or ue.bench and known(msg.reactivates) and not msg.emergency and msg.sent_before == 0 and trigger.elapsed <= "30s"
      having: msg.reactivates
      until: [REGISTRATION REQUEST, DEREGISTRATION REQUEST]
    limits: The clause says "should", and the user may have to act, so silence never fails. Another request fails only with an actions file, where it is taken to be meant as the reactivation.
---
version: 1
each:
  - {clause: 6.4.1.6, timer: T3580, name: t3580, what: establishment, request: PDU SESSION ESTABLISHMENT REQUEST}
  - {clause: 6.4.2.5, timer: T3581, name: t3581, what: modification, request: PDU SESSION MODIFICATION REQUEST}
  - {clause: 6.4.3.5, timer: T3582, name: t3582, what: release, request: PDU SESSION RELEASE REQUEST}
rules:
  - id: 24.501/${clause}/waits-${name}
    title: Repeat an unanswered ${request} only when ${timer} ends
    clause: TS 24.501 ${clause} a
    system: 5gs
    when: {message: "${request}", if: &repeat '(msg.sent_before > 0 and not msg.emergency) ?? false'}
    then: {not_before: "${timer}"}

  - id: 24.501/${clause}/gives-up-${what}
    title: Repeat an unanswered ${request} at most four times
    clause: TS 24.501 ${clause} a
    system: 5gs
    when: {message: "${request}", if: *repeat}
    then: {having: msg.sent_before < 5}
    limits: A request with the same PTI and PDU session identity, one ${timer} after the last, is taken for a repeat, unless the UE has used that PTI twice in a row before.

  - id: 24.501/${clause}/repeats-${what}
    title: Repeat an unanswered ${request} when ${timer} ends, four times
    clause: TS 24.501 ${clause} a
    system: 5gs
    with: ue.bench
    per: session
    when: {message: "${request}", if: '(msg.sent_before < 4 and msg.counts_all_sends and not msg.emergency) ?? false'}
    then:
      after: ${timer}
      follow: ${request}
      within: 23s
      due: ue.connected
      having: ['msg.repeats_target ?? true', trigger.elapsed <= "23s"]
      until: [RELEASE, HANDOVER, ANY REQUEST, DEREGISTRATION REQUEST, 5GSM STATUS, PDU SESSION AUTHENTICATION COMMAND, PDU SESSION MODIFICATION COMMAND, PDU SESSION RELEASE COMMAND]
    limits: Needs an actions file. On a bench the request is taken to be still needed. A repeat is late after 23 s, which leaves room for a longer timer.
