# The network's ESM requests, and the UE's answers.
version: 1
each:
  - {id: 6.4.1.3/answers-default-bearer, clause: "6.4.1.3, 6.4.1.4", what: ACTIVATE DEFAULT EPS BEARER CONTEXT}
  - {id: 6.4.2.3/answers-dedicated-bearer, clause: "6.4.2.3, 6.4.2.4", what: ACTIVATE DEDICATED EPS BEARER CONTEXT}
  - {id: 6.4.3.3/answers-modification, clause: "6.4.3.3, 6.4.3.4", what: MODIFY EPS BEARER CONTEXT}
rules:
  - id: 24.301/${id}
    title: Answer ${what} REQUEST for that bearer, without a PTI
    clause: TS 24.301 6.3.2, ${clause}
    per: session
    when: {message: "${what} REQUEST", if: 'msg.needs_answer and msg.refusal_due == 0 and not msg.with_attach and known(msg.session_id) and ((ue.procedure != "attach") ?? true)'}
    then:
      follow: ["${what} ACCEPT", "${what} REJECT"]
      having: ['msg.refusal_fits ?? true', msg.pti == 0 or msg.has_command_pti and not ue.bench]
      until: [ANY REQUEST, DETACH REQUEST, ESM STATUS, PDN DISCONNECT REQUEST, DEACTIVATE EPS BEARER CONTEXT REQUEST]
    limits: A reject passes, since the request's QoS and packet filters are not checked. Repeating the request's PTI fails only with an actions file.
---
version: 1
rules:
  - id: 24.301/6.4.4.3/accepts-deactivation
    title: Accept a deactivation under its bearer identity, even an unknown one
    clause: TS 24.301 6.3.2, 6.4.4.3, 7.3.2 j
    per: session
    when: {message: DEACTIVATE EPS BEARER CONTEXT REQUEST, if: '(msg.needs_answer and not msg.unsolicited and known(msg.session_id)) ?? false'}
    then:
      follow: [DEACTIVATE EPS BEARER CONTEXT ACCEPT, ESM STATUS]
      having: [msg.cause == 0 or msg.cause >= 95, msg.pti == 0 or msg.has_command_pti and not ue.bench]
      until: [ANY REQUEST, DETACH REQUEST]

  - id: 24.301/7.3.2/refuses-dead-bearer
    title: "Reject a modification of a bearer that is not active, or a bearer linked to one, with #43"
    clause: TS 24.301 6.4.2.5 c, 7.3.2 g to i
    per: session
    when: {message: &commands [ACTIVATE DEFAULT EPS BEARER CONTEXT REQUEST, ACTIVATE DEDICATED EPS BEARER CONTEXT REQUEST, MODIFY EPS BEARER CONTEXT REQUEST], if: msg.refusal_due == 43}
    then: &refuses
      follow:
        - MODIFY EPS BEARER CONTEXT REJECT
        - MODIFY EPS BEARER CONTEXT ACCEPT
        - ACTIVATE DEDICATED EPS BEARER CONTEXT REJECT
        - ACTIVATE DEDICATED EPS BEARER CONTEXT ACCEPT
        - ACTIVATE DEFAULT EPS BEARER CONTEXT REJECT
        - ACTIVATE DEFAULT EPS BEARER CONTEXT ACCEPT
        - ESM STATUS
      having: 'msg.refusal_fits ?? true'
      until: [ANY REQUEST, DETACH REQUEST, PDN DISCONNECT REQUEST]

  - id: 24.301/7.3.1/refuses-spent-pti
    title: "Reject a bearer request under the PTI of a procedure that has failed with #47, and under an invalid one with #81"
    clause: TS 24.301 7.3.1 g to l
    per: session
    when: {message: *commands, if: 'msg.refusal_due in [47, 81]'}
    then: *refuses
    limits: The PTI of a procedure that succeeded is not judged, since the request may be a retransmission.

  - id: 24.301/6.3.2/answers-for-that-bearer
    title: Answer a bearer request under its bearer identity
    clause: TS 24.301 6.3.2
    when:
      message:
        - ACTIVATE DEFAULT EPS BEARER CONTEXT ACCEPT
        - ACTIVATE DEFAULT EPS BEARER CONTEXT REJECT
        - ACTIVATE DEDICATED EPS BEARER CONTEXT ACCEPT
        - ACTIVATE DEDICATED EPS BEARER CONTEXT REJECT
        - MODIFY EPS BEARER CONTEXT ACCEPT
        - MODIFY EPS BEARER CONTEXT REJECT
        - DEACTIVATE EPS BEARER CONTEXT ACCEPT
      if: known(msg.names_bearer)
    then: {having: msg.names_bearer}

  - id: 24.301/6.4/heeds-bearer-request
    title: Do not leave a bearer request unanswered through all its retransmissions
    clause: TS 24.301 6.4.1.6, 6.4.2.6, 6.4.3.6, 6.4.4.5
    when:
      message: [ACTIVATE DEDICATED EPS BEARER CONTEXT REQUEST, MODIFY EPS BEARER CONTEXT REQUEST, DEACTIVATE EPS BEARER CONTEXT REQUEST,
        ACTIVATE DEFAULT EPS BEARER CONTEXT REQUEST, ACTIVATE DEDICATED EPS BEARER CONTEXT ACCEPT, MODIFY EPS BEARER CONTEXT ACCEPT, DEACTIVATE EPS BEARER CONTEXT ACCEPT]
      if: msg.ignored_throughout or (msg.names_bearer ?? false)
    then: {having: not msg.ignored_throughout}
    limits: It fails only in a trace that shows that the requests arrived, as an uplink among them does, or with an actions file.

  - id: 24.301/6.5.2.5/ignores-while-disconnecting
    title: Ignore an activation or a modification on a PDN connection that the UE has asked to disconnect
    clause: TS 24.301 6.5.2.5 b and c
    per: session
    when: {message: [ACTIVATE DEDICATED EPS BEARER CONTEXT REQUEST, MODIFY EPS BEARER CONTEXT REQUEST], if: msg.crosses_disconnect}
    then:
      never: [ACTIVATE DEDICATED EPS BEARER CONTEXT ACCEPT, MODIFY EPS BEARER CONTEXT ACCEPT]
      within: 3s
      until: [PDN DISCONNECT REJECT, DEACTIVATE EPS BEARER CONTEXT REQUEST, ANY REQUEST]

  - id: 24.301/6.6.1.2.3/gives-esm-information
    title: Answer an ESM INFORMATION REQUEST, under its PTI
    clause: TS 24.301 6.3.2, 6.6.1.2.3
    when: {message: ESM INFORMATION REQUEST, if: 'msg.answers == "PDN CONNECTIVITY REQUEST" and not known(msg.apn) and known(msg.pti)'}
    then: {follow: ESM INFORMATION RESPONSE, having: msg.with_attach, until: [ANY REQUEST, DETACH REQUEST, ESM STATUS, ATTACH REJECT, ATTACH ACCEPT]}
