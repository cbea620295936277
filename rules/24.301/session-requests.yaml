# The UE's ESM requests, and what it reports of its bearers.
version: 1
rules:
  - id: 24.301/6.3.2/valid-session-request
    title: Give an ESM request an assigned PTI, and no bearer identity in its header
    clause: TS 24.301 6.3.2
    when:
      message: [PDN CONNECTIVITY REQUEST, PDN DISCONNECT REQUEST, BEARER RESOURCE ALLOCATION REQUEST, BEARER RESOURCE MODIFICATION REQUEST]
      if: msg.name != "PDN CONNECTIVITY REQUEST" or not msg.with_attach
    then: {having: ['(msg.pti >= 1 and msg.pti <= 254) ?? true', '(msg.session_id == 0) ?? true']}

  - id: 24.301/6.5/asks-about-live-bearer
    title: Name an active bearer in an ESM request, and a default one to disconnect or to ask for resources
    clause: TS 24.301 6.5.2.2, 6.5.3.2, 6.5.4.2
    when: {message: [PDN DISCONNECT REQUEST, BEARER RESOURCE ALLOCATION REQUEST, BEARER RESOURCE MODIFICATION REQUEST], if: known(msg.names_live_bearer)}
    then: {having: msg.names_live_bearer}

  - id: 24.301/5.5.3.2.2/reports-active-bearers
    title: Report no bearer as active that has ended
    clause: TS 24.301 5.5.3.2.2, 5.6.1.2, 9.9.2.1
    when: {message: [TAU REQUEST, EXTENDED SERVICE REQUEST, CONTROL PLANE SERVICE REQUEST], if: known(msg.status_fits)}
    then: {having: msg.status_fits}
    limits: A bearer that is left out may have been dropped locally.
---
version: 1
each:
  - {clause: 6.5.1.5, timer: T3482, name: t3482, what: connectivity, per: apn, request: PDN CONNECTIVITY REQUEST}
  - {clause: 6.5.2.5, timer: T3492, name: t3492, what: disconnect, per: session, request: PDN DISCONNECT REQUEST}
  - {clause: 6.5.3.5, timer: T3480, name: t3480, what: allocation, per: session, request: BEARER RESOURCE ALLOCATION REQUEST}
  - {clause: 6.5.4.5, timer: T3481, name: t3481, what: modification, per: session, request: BEARER RESOURCE MODIFICATION REQUEST}
rules:
  - id: 24.301/${clause}/waits-${name}
    title: Repeat an unanswered ${request} only when ${timer} ends
    clause: TS 24.301 ${clause} a
    when: {message: "${request}", if: &repeat '(msg.sent_before > 0 and not msg.emergency) ?? false'}
    then: {not_before: "${timer}"}

  - id: 24.301/${clause}/gives-up-${what}
    title: Repeat an unanswered ${request} at most four times
    clause: TS 24.301 ${clause} a
    when: {message: "${request}", if: *repeat}
    then: {having: msg.sent_before < 5}
    limits: A request with the same PTI, one ${timer} after the last, is taken for a repeat, unless the UE has used that PTI twice in a row before.

  - id: 24.301/${clause}/repeats-${what}
    title: Repeat an unanswered ${request} when ${timer} ends, four times
    clause: TS 24.301 ${clause} a
    with: ue.bench
    per: ${per}
    when: {message: "${request}", if: '(msg.sent_before < 4 and msg.counts_all_sends and not msg.emergency and not msg.with_attach) ?? false'}
    then:
      after: ${timer}
      follow: ${request}
      due: ue.connected
      having: not ue.lte or trigger.elapsed <= "23s"
      until: [RELEASE, HANDOVER, ANY REQUEST, DETACH REQUEST, ESM STATUS, MODIFY EPS BEARER CONTEXT REQUEST, DEACTIVATE EPS BEARER CONTEXT REQUEST]
    limits: Needs an actions file. On LTE a repeat is late after 23 s, which leaves room for the timer of CE mode B.
