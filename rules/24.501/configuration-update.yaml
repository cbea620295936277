version: 1
rules:
  - id: 24.501/5.4.4.3/registers-when-asked
    title: After "registration requested", update the registration once the connection is released
    clause: TS 24.501 5.4.4.3, 5.5.1.3.2
    system: 5gs
    with: ue.procedure == "none" and not ue.emergency
    when: {message: CONFIGURATION UPDATE COMMAND, if: 'msg.asks_registration ?? false'}
    then:
      follow: REGISTRATION REQUEST
      instead: SERVICE REQUEST
      if: msg.name == "REGISTRATION REQUEST" or msg.type != "terminating" and not (ue.connected ?? true)
      having: msg.type != "periodic"
      due: not ue.connected
      until: DEREGISTRATION REQUEST

  - id: 24.501/5.4.4.3/no-unasked-acknowledgement
    title: Send no CONFIGURATION UPDATE COMPLETE where none is asked for
    clause: TS 24.501 5.4.4.3
    system: 5gs
    with: ue.bench and (ue.registered ?? false) and not ue.owes_acknowledgement
    when: {message: CONFIGURATION UPDATE COMMAND, if: 'not (msg.asks_acknowledgement ?? true)'}
    then: {never: CONFIGURATION UPDATE COMPLETE, within: 5s, until: [CONFIGURATION UPDATE COMMAND, ANY REQUEST]}
