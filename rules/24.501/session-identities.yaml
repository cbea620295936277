# 5GSM downlinks with an unforeseen PDU session identity or PTI.
version: 1
rules:
  - id: 24.501/7.3.2/reports-inactive-session
    title: "Answer a command for a PDU session that is not active with 5GSM STATUS #43"
    clause: TS 24.501 6.3.1.2.4 a, 6.3.2.6 a, 6.3.3.6 a, 7.3.2
    system: 5gs
    per: session
    when:
      message: [PDU SESSION AUTHENTICATION COMMAND, PDU SESSION MODIFICATION COMMAND, PDU SESSION RELEASE COMMAND]
      if: (session.inactive and msg.pti == 0 and not msg.may_be_ignored) ?? false
    then:
      - follow: 5GSM STATUS
        having: msg.cause == 43
        until: [ANY REQUEST, DEREGISTRATION REQUEST, PDU SESSION ESTABLISHMENT REQUEST, PDU SESSION ESTABLISHMENT ACCEPT]
      # An answer shows that the command arrived and was not discarded, so nothing excuses it.
      - next: &answers [PDU SESSION AUTHENTICATION COMPLETE, PDU SESSION MODIFICATION COMPLETE, PDU SESSION MODIFICATION COMMAND REJECT, PDU SESSION RELEASE COMPLETE]
        having: not session.inactive
        until: [5GSM STATUS, ANY REQUEST, DEREGISTRATION REQUEST, PDU SESSION ESTABLISHMENT REQUEST, PDU SESSION ESTABLISHMENT ACCEPT]
    limits: A command with a PTI may be a retransmission, which the UE completes again.

  - id: 24.501/7.3.1/reports-pti-mismatch
    title: "Answer a 5GSM message whose PTI is not in use with 5GSM STATUS #47"
    clause: TS 24.501 7.3.1 a to c
    system: 5gs
    per: [session, transaction]
    when:
      message:
        - PDU SESSION ESTABLISHMENT ACCEPT
        - PDU SESSION ESTABLISHMENT REJECT
        - PDU SESSION MODIFICATION COMMAND
        - PDU SESSION MODIFICATION REJECT
        - PDU SESSION RELEASE COMMAND
        - PDU SESSION RELEASE REJECT
      if: (msg.stray_pti and msg.session_id >= 1 and msg.session_id <= 15 and not (msg.collides ?? true)) ?? false
    then:
      - {follow: 5GSM STATUS, having: msg.cause == 47 or msg.cause == 43, until: &over [ANY REQUEST, DEREGISTRATION REQUEST]}
      - next: *answers
        having: not msg.stray_pti
        until: [5GSM STATUS, ANY REQUEST, PDU SESSION ESTABLISHMENT REQUEST, PDU SESSION MODIFICATION REQUEST, PDU SESSION RELEASE REQUEST]
    limits: "A PTI that the UE has used before may still be in use. #43 passes, since the UE may have released the session locally."

  - id: 24.501/7.3.1/reports-invalid-pti
    title: "Answer a PDU session authentication message that has a PTI with 5GSM STATUS #81"
    clause: TS 24.501 7.3.1 d
    system: 5gs
    per: session
    when:
      message: [PDU SESSION AUTHENTICATION COMMAND, PDU SESSION AUTHENTICATION RESULT]
      if: (msg.stray_pti and not msg.may_be_ignored) ?? false
    then: {follow: 5GSM STATUS, having: msg.cause == 81 or msg.cause == 43, instead: PDU SESSION AUTHENTICATION COMPLETE, until: *over}
