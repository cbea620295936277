# The network's 5GSM commands, and their collisions with the UE's requests.
version: 1
rules:
  - id: 24.501/6.3.1.2.2/authenticates-session
    title: Answer a PDU SESSION AUTHENTICATION COMMAND with an EAP response, without a PTI or a request type
    clause: TS 24.501 5.4.5.2.2, 6.3.1.2.2, 7.3.1
    system: 5gs
    per: session
    when:
      message: PDU SESSION AUTHENTICATION COMMAND
      if: &due (not (session.inactive ?? false) and not (msg.stray_pti ?? false) and not msg.may_be_ignored) ?? false
    then:
      follow: PDU SESSION AUTHENTICATION COMPLETE
      having: [msg.pti == 0, 'octet("EAP message", 4) == 2', 'msg.echoes_eap ?? true', not has("Request type")]
      until: [ANY REQUEST, DEREGISTRATION REQUEST, 5GSM STATUS, PDU SESSION RELEASE REQUEST, PDU SESSION RELEASE COMMAND, PDU SESSION ESTABLISHMENT REJECT]
    limits: The response is made with the data network's credentials, so it is not checked further.

  - id: 24.501/6.3.2.3/completes-modification
    title: Answer a PDU SESSION MODIFICATION COMMAND
    clause: TS 24.501 6.3.2.3, 6.3.2.4
    system: 5gs
    per: session
    when: {message: PDU SESSION MODIFICATION COMMAND, if: *due}
    then:
      follow: PDU SESSION MODIFICATION COMPLETE
      until: [ANY REQUEST, DEREGISTRATION REQUEST, 5GSM STATUS, PDU SESSION RELEASE REQUEST, PDU SESSION RELEASE COMMAND, PDU SESSION MODIFICATION COMMAND REJECT]
    limits: A reject, a status or a release request neither passes nor fails, since the command's QoS rules are not checked and a session can be released locally.

  - id: 24.501/6.3.3.3/completes-release
    title: Answer a PDU SESSION RELEASE COMMAND with PDU SESSION RELEASE COMPLETE
    clause: TS 24.501 6.3.3.3, 6.4.3.5 c
    system: 5gs
    per: session
    when: {message: PDU SESSION RELEASE COMMAND, if: *due}
    then:
      follow: PDU SESSION RELEASE COMPLETE
      instead: [PDU SESSION RELEASE REQUEST, PDU SESSION MODIFICATION REQUEST]
      if: trigger.elapsed > "2s" or msg.name == "PDU SESSION RELEASE COMPLETE"
      until: [ANY REQUEST, DEREGISTRATION REQUEST, 5GSM STATUS, PDU SESSION ESTABLISHMENT REQUEST]
    limits: A request within 2 s may have crossed the command. A status neither passes nor fails, since a session can be released locally.

  - id: 24.501/6.3/answers-for-that-session
    title: Answer a 5GSM command under its PDU session identity
    clause: TS 24.501 6.3.1.2.2, 6.3.2.3, 6.3.2.4, 6.3.3.3
    system: 5gs
    when:
      message: [PDU SESSION AUTHENTICATION COMPLETE, PDU SESSION MODIFICATION COMPLETE, PDU SESSION MODIFICATION COMMAND REJECT, PDU SESSION RELEASE COMPLETE]
      if: known(msg.names_commanded)
    then: {having: msg.names_commanded}

  - id: 24.501/7.3.1/answers-with-that-pti
    title: Answer a modification or release command with no PTI that is not in use
    clause: TS 24.501 7.3.1
    system: 5gs
    when: {message: [PDU SESSION MODIFICATION COMPLETE, PDU SESSION MODIFICATION COMMAND REJECT, PDU SESSION RELEASE COMPLETE], if: known(msg.echoes_pti)}
    then: {having: msg.echoes_pti}
    limits: The test cases take any PTI, so none, or any that the UE has used, passes.

  - id: 24.501/6.3/heeds-session-command
    title: Do not leave a modification or release command unanswered through all its retransmissions
    clause: TS 24.501 6.3.2.3, 6.3.2.5 a, 6.3.3.3, 6.3.3.5 a
    system: 5gs
    when:
      message: [PDU SESSION MODIFICATION COMMAND, PDU SESSION RELEASE COMMAND, PDU SESSION MODIFICATION COMPLETE, PDU SESSION RELEASE COMPLETE]
      if: msg.ignored_throughout or (msg.names_commanded ?? false)
    then: {having: not msg.ignored_throughout}
    limits: It fails only in a trace that shows that the commands arrived, as an uplink among them does, or with an actions file.

  - id: 24.501/6.4.3.5/ignores-while-releasing
    title: Ignore a modification or authentication command for a PDU session that the UE has asked to release
    clause: TS 24.501 6.3.1.2.4 b, 6.4.3.5 b
    system: 5gs
    per: session
    when: {message: [PDU SESSION MODIFICATION COMMAND, PDU SESSION AUTHENTICATION COMMAND], if: &collides 'msg.collides ?? false'}
    then:
      never: [PDU SESSION MODIFICATION COMPLETE, PDU SESSION MODIFICATION COMMAND REJECT, PDU SESSION AUTHENTICATION COMPLETE]
      within: 3s
      until: [PDU SESSION RELEASE COMMAND, PDU SESSION RELEASE REJECT, PDU SESSION ESTABLISHMENT REQUEST, ANY REQUEST]

  - id: 24.501/6.4.1.6/ignores-release-while-establishing
    title: Ignore a release command for a new PDU session that the UE is still asking for
    clause: TS 24.501 6.4.1.6 c
    system: 5gs
    per: session
    when: {message: PDU SESSION RELEASE COMMAND, if: *collides}
    then: {never: PDU SESSION RELEASE COMPLETE, within: 3s, until: [PDU SESSION ESTABLISHMENT ACCEPT, PDU SESSION ESTABLISHMENT REJECT, ANY REQUEST]}
