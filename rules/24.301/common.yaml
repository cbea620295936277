# Identification, security mode and authentication.
version: 1
rules:
  - id: 24.301/5.4.4.3/gives-equipment-identity
    title: Answer IDENTITY REQUEST with the IMEI or IMEISV that it asks for
    clause: TS 24.301 5.4.4.3
    when: {message: IDENTITY REQUEST, if: '(msg.asks in ["IMEI", "IMEISV"]) ?? false'}
    then: {follow: IDENTITY RESPONSE, having: msg.gives_asked, until: &over [ANY REQUEST, DETACH REQUEST, IDENTITY REQUEST]}

  - id: 24.301/5.4.3.3/completes-security-mode
    title: Complete a valid SECURITY MODE COMMAND under protection, with the IMEISV if it is asked for
    clause: TS 24.301 5.4.3.3
    when: {message: SECURITY MODE COMMAND, if: '(msg.integrity != 0 and msg.keeps_capabilities and msg.names_held_keys) ?? true'}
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
    when: {message: SECURITY MODE COMMAND, if: 'not (msg.keeps_capabilities ?? true)'}
    then: &refuses {follow: SECURITY MODE REJECT, instead: SECURITY MODE COMPLETE, until: [ANY REQUEST, SECURITY MODE COMMAND]}

  - id: 24.301/5.4.3.3/rejects-null-integrity
    title: Reject EIA0 outside emergency service
    clause: TS 24.301 5.4.3.3, 5.4.3.5
    with: ue.needs_integrity ?? false
    when: {message: SECURITY MODE COMMAND, if: '(msg.integrity == 0) ?? false'}
    then: *refuses

  - id: 24.301/5.4.3.5/names-mismatch
    title: "Reject altered capabilities with #23"
    clause: TS 24.301 5.4.3.5
    with: ue.bench
    when: {message: SECURITY MODE COMMAND, if: '(msg.integrity != 0 and not msg.keeps_capabilities) ?? false'}
    then: {next: SECURITY MODE REJECT, having: msg.cause == 23, until: [ANY REQUEST, SECURITY MODE COMMAND]}
    limits: The clause calls that cause typical, and the test cases demand it. So it needs an actions file.

  - id: 24.301/5.4.5.3/takes-information
    title: "Do not answer EMM INFORMATION with EMM STATUS #97"
    clause: TS 24.301 5.4.5.3
    with: ue.bench
    when: EMM INFORMATION
    then: {never: EMM STATUS, if: msg.cause == 97, within: 5s, until: ANY REQUEST}
    limits: Holds only for a UE that supports the message, as its test case presumes. So it needs an actions file.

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
    then: {follow: AUTHENTICATION FAILURE, having: msg.names_fault, instead: AUTHENTICATION RESPONSE, until: [ANY REQUEST, AUTHENTICATION REQUEST]}
---
version: 1
rules:
  - id: 24.301/5.4.4.3/gives-imsi
    title: Answer IDENTITY REQUEST with the IMSI
    clause: TS 24.301 5.4.4.3
    when: {message: IDENTITY REQUEST, if: '(msg.asks == "IMSI") ?? false'}
    then: {follow: IDENTITY RESPONSE, having: msg.gives_asked, until: [ANY REQUEST, DETACH REQUEST, IDENTITY REQUEST]}

  - id: 24.301/5.4.2.3/answers-authentication
    title: Answer AUTHENTICATION REQUEST
    clause: TS 24.301 5.4.2.3
    when: {message: AUTHENTICATION REQUEST, if: not msg.third_refusal}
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
