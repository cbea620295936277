# Identification, security mode and authentication.
version: 1
rules:
  - id: 24.301/5.4.4.3/gives-equipment-identity
    title: Answer IDENTITY REQUEST with the IMEI or IMEISV that it asks for
    clause: TS 24.301 5.4.4.3
    when: {message: IDENTITY REQUEST, if: '(msg.asks in ["IMEI", "IMEISV"]) ?? false'}
    then: {follow: IDENTITY RESPONSE, having: msg.identity == trigger.asks or msg.identity == "none", until: &over [ANY REQUEST, DETACH REQUEST, IDENTITY REQUEST]}

  - id: 24.301/5.4.3.3/completes-security-mode
    title: Complete a valid SECURITY MODE COMMAND under protection, with the IMEISV if it is asked for
    clause: TS 24.301 5.4.3.3
    when: {message: SECURITY MODE COMMAND, if: '(msg.integrity != 0 and msg.replays_capabilities) ?? true'}
    then:
      follow: SECURITY MODE COMPLETE
      having:
        - msg.protected ?? true
        - ((trigger.asks != "IMEISV") ?? true) or msg.identity == "IMEISV"
      until: [ANY REQUEST, DETACH REQUEST, SECURITY MODE REJECT]
    limits: A reject is inconclusive, since the command's MAC may have been wrong.

  - id: 24.301/5.4.3.5/rejects-changed-capabilities
    title: Reject a SECURITY MODE COMMAND that replays other algorithms than the UE announced
    clause: TS 24.301 5.4.3.5
    with: ue.procedure in ["attach", "update"]
    when: {message: SECURITY MODE COMMAND, if: 'not (msg.replays_capabilities ?? true)'}
    then: &refuses {follow: SECURITY MODE REJECT, instead: SECURITY MODE COMPLETE, until: [ANY REQUEST, SECURITY MODE COMMAND]}

  - id: 24.301/5.4.3.3/rejects-null-integrity
    title: Reject EIA0 outside emergency service
    clause: TS 24.301 5.4.3.3, 5.4.3.5
    with: ue.procedure == "attach" and not ue.emergency
    when: {message: SECURITY MODE COMMAND, if: '(msg.integrity == 0) ?? false'}
    then: *refuses

  - id: 24.301/5.4.2.5/authentication-reject-no-retry
    title: After AUTHENTICATION REJECT, make no request until a restart
    clause: TS 24.301 5.4.2.5
    when: AUTHENTICATION REJECT
    then: {never: ANY REQUEST, while: usim-invalid}
    limits: From Release 13, a plain reject leaves an attach with the IMSI in another TA lawful.

  - id: 24.301/5.4.2.5/authentication-reject-fresh-attach
    title: After AUTHENTICATION REJECT, make the next attach with the IMSI, KSI 7 and no last visited TAI
    clause: TS 24.301 5.4.2.5
    when: AUTHENTICATION REJECT
    then: {next: ATTACH REQUEST, having: msg.fresh}

  - id: 24.301/5.4.2.6/synch-failure-has-auts
    title: Send the AUTS with a synch failure
    clause: TS 24.301 5.4.2.6, 8.2.5.2
    when: {message: AUTHENTICATION FAILURE, cause: 21}
    then: {having: msg.has_auts}

  - id: 24.301/5.4.2.6/refuses-non-eps-challenge
    title: Refuse a challenge whose separation bit is 0
    clause: TS 24.301 5.4.2.6
    when: {message: AUTHENTICATION REQUEST, if: 'not (msg.separation_bit ?? true)'}
    then: {follow: AUTHENTICATION FAILURE, instead: AUTHENTICATION RESPONSE, until: [ANY REQUEST, AUTHENTICATION REQUEST]}
---
version: 1
rules:
  - id: 24.301/5.4.4.3/gives-imsi
    title: Answer IDENTITY REQUEST with the IMSI
    clause: TS 24.301 5.4.4.3
    when: {message: IDENTITY REQUEST, if: '(msg.asks == "IMSI") ?? false'}
    then: {follow: IDENTITY RESPONSE, having: 'msg.identity in ["IMSI", "none"]', until: [ANY REQUEST, DETACH REQUEST, IDENTITY REQUEST]}

  - id: 24.301/5.4.2.3/answers-authentication
    title: Answer AUTHENTICATION REQUEST
    clause: TS 24.301 5.4.2.3
    when: AUTHENTICATION REQUEST
    then: {follow: [AUTHENTICATION RESPONSE, AUTHENTICATION FAILURE], until: [ANY REQUEST, DETACH REQUEST]}

  - id: 24.301/5.4.1.3/completes-reallocation
    title: Answer GUTI REALLOCATION COMMAND
    clause: TS 24.301 5.4.1.3
    when: GUTI REALLOCATION COMMAND
    then: {follow: GUTI REALLOCATION COMPLETE, instead: SERVICE REQUEST, until: [DETACH REQUEST, ATTACH REQUEST, TAU REQUEST]}

  - id: 24.301/4.4.2.3/protects-request
    title: Protect a request that names a key set
    clause: TS 24.301 4.4.2.3, 4.4.4.1
    when: {message: [ATTACH REQUEST, TAU REQUEST], if: 'msg.ksi != 7 and known(msg.protected)'}
    then: {having: msg.protected}
