# Identification, security mode and authentication.
version: 1
rules:
  - id: 24.501/5.4.1.3.3/answers-authentication
    title: Answer AUTHENTICATION REQUEST
    clause: TS 24.501 5.4.1.3.3
    system: 5gs
    when: {message: AUTHENTICATION REQUEST, if: not msg.third_refusal}
    then: {follow: [AUTHENTICATION RESPONSE, AUTHENTICATION FAILURE], until: [ANY REQUEST, DEREGISTRATION REQUEST]}

  - id: 24.501/5.4.1.3.6/refuses-non-5g-challenge
    title: Refuse a challenge whose separation bit is 0
    clause: TS 24.501 5.4.1.3.6
    system: 5gs
    when: {message: AUTHENTICATION REQUEST, if: 'not (msg.separation_bit ?? true)'}
    then: {follow: AUTHENTICATION FAILURE, having: msg.names_fault, instead: AUTHENTICATION RESPONSE, until: [ANY REQUEST, AUTHENTICATION REQUEST]}

  - id: 24.501/5.4.1.3.6/refuses-ksi-in-use
    title: "Refuse a challenge whose ngKSI is in use, with #71"
    clause: TS 24.501 5.4.1.3.6, 5.4.1.2.4.5
    system: 5gs
    when: {message: AUTHENTICATION REQUEST, if: msg.ksi_in_use and not msg.third_refusal}
    then: {follow: AUTHENTICATION FAILURE, having: msg.names_fault, instead: AUTHENTICATION RESPONSE, until: [ANY REQUEST, AUTHENTICATION REQUEST]}

  - id: 24.501/5.4.1.2.2/answers-eap
    title: Answer an EAP-AKA' request with a packet of its identifier and a fitting subtype
    clause: TS 24.501 5.4.1.2.2
    system: 5gs
    when: {message: AUTHENTICATION RESPONSE, if: known(msg.answers_eap)}
    then: {having: msg.answers_eap}

  - id: 24.501/5.4.1.2.2.4/refuses-other-network
    title: Do not accept an EAP-AKA' challenge that names another serving network
    clause: TS 24.501 5.4.1.2.2.2, 5.4.1.2.2.4
    system: 5gs
    with: ue.bench
    when: {message: AUTHENTICATION REQUEST, if: msg.names_other_network}
    then: {next: AUTHENTICATION RESPONSE, having: msg.eap_subtype != 1, until: [ANY REQUEST, AUTHENTICATION REQUEST]}
    limits: Needs an actions file, since on a shared cell the UE may have chosen another PLMN than the trace shows.

  - id: 24.501/5.4.2.3/completes-security-mode
    title: Complete a valid SECURITY MODE COMMAND, with the IMEISV if it is asked for
    clause: TS 24.501 5.4.2.3
    system: 5gs
    when: {message: SECURITY MODE COMMAND, if: '(msg.integrity != 0 and msg.keeps_capabilities and msg.names_held_keys) ?? true'}
    then:
      follow: SECURITY MODE COMPLETE
      having: ((trigger.asks != "IMEISV") ?? true) or msg.identity == "IMEISV"
      until: [ANY REQUEST, DEREGISTRATION REQUEST, SECURITY MODE REJECT]

  - id: 24.501/5.4.2.5/rejects-changed-capabilities
    title: Reject a SECURITY MODE COMMAND that replays other algorithms than the UE announced
    clause: TS 24.501 5.4.2.5
    system: 5gs
    when: {message: SECURITY MODE COMMAND, if: 'not (msg.keeps_capabilities ?? true)'}
    then: {follow: SECURITY MODE REJECT, having: msg.cause == 23, instead: SECURITY MODE COMPLETE, until: [ANY REQUEST, SECURITY MODE COMMAND]}

  - id: 24.501/5.4.2.3/rejects-null-integrity
    title: Reject 5G-IA0 outside emergency service
    clause: TS 24.501 5.4.2.3, 5.4.2.5
    system: 5gs
    with: ue.needs_integrity ?? false
    when: {message: SECURITY MODE COMMAND, if: '(msg.integrity == 0) ?? false'}
    then: {follow: SECURITY MODE REJECT, instead: SECURITY MODE COMPLETE, until: [ANY REQUEST, SECURITY MODE COMMAND]}

  - id: 24.501/5.4.2.3/resends-request
    title: Send the initial message again in SECURITY MODE COMPLETE if the command asks for it
    clause: TS 24.501 5.4.2.3
    system: 5gs
    when: {message: SECURITY MODE COMMAND, if: 'ue.sent_container and (bit("Additional 5G security information", 3, 2) ?? false)'}
    then: {next: SECURITY MODE COMPLETE, having: msg.replays_request, until: [ANY REQUEST, SECURITY MODE COMMAND]}

  - id: 24.501/4.4.6/cleartext-only
    title: Send only the cleartext IEs of an initial message outside its container
    clause: TS 24.501 4.4.6
    system: 5gs
    when: {message: ANY REQUEST, if: known(msg.cleartext_only)}
    then: {having: msg.cleartext_only}

  - id: 24.501/4.4.6/ciphers-container
    title: Cipher the container of an initial message
    clause: TS 24.501 4.4.6
    system: 5gs
    when: {message: ANY REQUEST, if: known(msg.container_ciphered)}
    then: {having: msg.container_ciphered}
    limits: Needs --keys and the authentication in the trace.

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
    then: {follow: IDENTITY RESPONSE, having: msg.gives_asked, until: [ANY REQUEST, DEREGISTRATION REQUEST, IDENTITY REQUEST]}

  - id: 24.501/5.4.1.3.5/authentication-reject
    title: After AUTHENTICATION REJECT, make no request until a restart, and then register with the SUCI
    clause: TS 24.501 5.4.1.3.5, 5.4.1.2.2.11
    system: 5gs
    when: AUTHENTICATION REJECT
    then:
      - {never: ANY REQUEST, while: usim-invalid}
      - {next: REGISTRATION REQUEST, having: msg.fresh}
    limits: A plain reject leaves a registration with the SUCI in another TA lawful.
