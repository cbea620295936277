# Identification, security mode and authentication.
version: 1
rules:
  - id: 24.501/5.4.1.3.3/answers-authentication
    title: Answer AUTHENTICATION REQUEST
    clause: TS 24.501 5.4.1.3.3
    system: 5gs
    when: AUTHENTICATION REQUEST
    then: {follow: [AUTHENTICATION RESPONSE, AUTHENTICATION FAILURE], until: [ANY REQUEST, DEREGISTRATION REQUEST]}

  - id: 24.501/5.4.1.3.6/refuses-non-5g-challenge
    title: Refuse a challenge whose separation bit is 0
    clause: TS 24.501 5.4.1.3.6
    system: 5gs
    when: {message: AUTHENTICATION REQUEST, if: 'not (msg.separation_bit ?? true)'}
    then: {follow: AUTHENTICATION FAILURE, instead: AUTHENTICATION RESPONSE, until: [ANY REQUEST, AUTHENTICATION REQUEST]}

  - id: 24.501/5.4.2.3/completes-security-mode
    title: Complete a valid SECURITY MODE COMMAND, with the IMEISV if it is asked for
    clause: TS 24.501 5.4.2.3
    system: 5gs
    when: {message: SECURITY MODE COMMAND, if: '(msg.integrity != 0 and msg.replays_capabilities) ?? true'}
    then:
      follow: SECURITY MODE COMPLETE
      having: ((trigger.asks != "IMEISV") ?? true) or msg.identity == "IMEISV"
      until: [ANY REQUEST, DEREGISTRATION REQUEST, SECURITY MODE REJECT]

  - id: 24.501/5.4.2.5/rejects-changed-capabilities
    title: Reject a SECURITY MODE COMMAND that replays other algorithms than the UE announced
    clause: TS 24.501 5.4.2.5
    system: 5gs
    with: ue.procedure in ["attach", "update"]
    when: {message: SECURITY MODE COMMAND, if: 'not (msg.replays_capabilities ?? true)'}
    then: {follow: SECURITY MODE REJECT, instead: SECURITY MODE COMPLETE, until: [ANY REQUEST, SECURITY MODE COMMAND]}

  - id: 24.501/4.4.6/protects-request
    title: Protect a request that names a key set
    clause: TS 24.501 4.4.4.1, 4.4.6
    system: 5gs
    when: {message: ANY REQUEST, if: msg.ksi != 7 and known(msg.protected)}
    then: {having: msg.protected}

  - id: 24.501/4.4.6/replays-request
    title: After a REGISTRATION REQUEST without a security context, send the whole of it in SECURITY MODE COMPLETE
    clause: TS 24.501 4.4.6
    system: 5gs
    with: ue.procedure == "attach" and ue.asked_without_key
    when: SECURITY MODE COMPLETE
    then: {having: msg.replays_request}

  - id: 24.501/5.4.3.3/gives-identity
    title: Answer IDENTITY REQUEST with the identity that it asks for
    clause: TS 24.501 5.4.3.3
    system: 5gs
    when: IDENTITY REQUEST
    then: {follow: IDENTITY RESPONSE, having: msg.identity == trigger.asks or msg.identity == "none", until: [ANY REQUEST, DEREGISTRATION REQUEST, IDENTITY REQUEST]}

  - id: 24.501/5.4.1.3.5/authentication-reject
    title: After AUTHENTICATION REJECT, make no request until a restart, and then register with the SUCI
    clause: TS 24.501 5.4.1.3.5, 5.4.1.2.2.11
    system: 5gs
    when: AUTHENTICATION REJECT
    then:
      - {never: ANY REQUEST, while: usim-invalid}
      - {next: REGISTRATION REQUEST, having: msg.fresh}
    limits: A plain reject leaves a registration with the SUCI in another TA lawful.
