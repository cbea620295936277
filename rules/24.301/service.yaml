# Service requests and paging.
version: 1
rules:
  - id: 24.301/5.6.1.2/service-identity
    title: Ask for service with the key set held, and the S-TMSI of the GUTI
    clause: TS 24.301 5.3.1.1, 5.6.1.2
    with: ue.registered and ue.ksi < 7
    when: {message: ANY SERVICE REQUEST, if: known(msg.ksi)}
    then: {having: [msg.key_fits, 'msg.identity_fits ?? true']}
---
version: 1
rules:
  - id: 24.301/5.6.2.2.1/answers-paging
    title: Answer a paging with the S-TMSI
    clause: TS 24.301 5.6.2.2.1
    with: ue.state == "EMM-REGISTERED.NORMAL-SERVICE" and not ue.connected and not (ue.asleep ?? ue.power_saving ?? false)
    when: {message: PAGING, if: not paging.by_imsi and not paging.for_cs}
    then: {follow: [ANY SERVICE REQUEST, TAU REQUEST], until: [ATTACH REQUEST, DETACH REQUEST]}

  - id: 24.301/5.6.2.2.1/answers-as-paged
    title: Open the connection that answers a paging as terminating access, with the S-TMSI
    clause: TS 24.301 5.3.1.1, annex D
    with: ue.bench and ue.state == "EMM-REGISTERED.NORMAL-SERVICE" and not ue.connected and not (ue.asleep ?? ue.power_saving ?? false)
    when: {message: PAGING, if: not paging.by_imsi and not paging.for_cs}
    then:
      next: ANY REQUEST
      if: (msg.name == "SERVICE REQUEST" and known(msg.opened_for) and trigger.elapsed < "3s") ?? false
      having: ['msg.opened_for in ["terminating", "high-priority", "emergency"]', msg.has_stmsi]
    limits: Needs an actions file, since in the field a request for the UE's own data can cross the paging.

  - id: 24.301/5.3.11/sleeps
    title: In power saving mode, answer no paging once T3324 has ended
    clause: TS 24.301 5.3.11
    with: ue.bench and ue.asleep
    when: PAGING
    then: {never: ANY SERVICE REQUEST, if: '(msg.opened_for == "terminating") ?? false', within: 25s}
    limits: The clause says "may" and the test cases demand it. A sleeping UE logs no paging, so only a capture at the network passes it.
---
version: 1
rules:
  - id: 24.301/5.6.2.2.2/paged-with-imsi
    title: After a paging with the IMSI, attach with the IMSI, KSI 7 and no last visited TAI
    clause: TS 24.301 5.6.2.2.2
    with: ue.registered and not ue.connected
    when: {message: PAGING, if: paging.by_imsi and not paging.for_cs}
    then: {follow: ATTACH REQUEST, instead: [TAU REQUEST, ANY SERVICE REQUEST], having: msg.fresh}
---
version: 1
rules:
  - id: 24.301/5.6.2.3.1/answers-cs-paging
    title: Answer a paging for the CS domain with a request for terminating CS fallback
    clause: TS 24.301 5.6.2.3.1
    with: &fallback ue.state == "EMM-REGISTERED.NORMAL-SERVICE" and ue.combined and not ue.sms_only
    when: {message: PAGING, if: paging.for_cs and not ue.connected}
    then: &terminating
      follow: EXTENDED SERVICE REQUEST
      instead: SERVICE REQUEST
      if: 'msg.name == "SERVICE REQUEST" ? (msg.opened_for == "terminating" and not ue.paged) ?? false : msg.type != "mo-csfb"'
      having: msg.type == "mt-csfb"
      until: [ATTACH REQUEST, DETACH REQUEST, TAU REQUEST]

  - id: 24.301/5.6.2.3.1/answers-cs-notification
    title: Answer CS SERVICE NOTIFICATION with a request for terminating CS fallback
    clause: TS 24.301 5.6.2.3.1
    with: *fallback
    when: CS SERVICE NOTIFICATION
    then: *terminating

  - id: 24.301/8.2.15.2/calls-without-response
    title: Give no CSFB response in a request for originating CS fallback
    clause: TS 24.301 8.2.15.2
    when: {message: EXTENDED SERVICE REQUEST, if: 'msg.type == "mo-csfb" and known(has("CSFB response"))'}
    then: {having: not has("CSFB response")}

  - id: 24.301/5.6.1.5/waits-t3442
    title: "After SERVICE REJECT #39, ask for no CS fallback before T3442 ends"
    clause: TS 24.301 5.6.1.5
    when: {message: SERVICE REJECT, cause: 39}
    then: {not_before: T3442, message: EXTENDED SERVICE REQUEST, if: msg.type == "mo-csfb"}

  - id: 24.301/5.6.1.5/reject-18-no-fallback
    title: "After SERVICE REJECT #18, ask for no CS fallback until a combined update succeeds"
    clause: TS 24.301 5.6.1.5
    with: ue.procedure_type in ["mo-csfb", "mt-csfb"]
    when: {message: SERVICE REJECT, cause: 18}
    then: {never: EXTENDED SERVICE REQUEST, if: msg.type == "mo-csfb", until: [TAU ACCEPT, ATTACH ACCEPT]}
