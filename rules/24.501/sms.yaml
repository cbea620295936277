# SMS over NAS. Only a bench is held to this: in the field, transactions cross and are repeated.
version: 1
rules:
  - id: 24.501/5.4.5.2.2/sends-sms
    title: Send an SMS as RP-DATA, without a PDU session ID, and under another transaction identifier than one still open
    clause: TS 24.501 5.4.5.2.2; TS 24.011 5.4
    system: 5gs
    with: ue.bench
    when: {message: UL NAS TRANSPORT, if: '(msg.sms == "transfer") ?? false'}
    then: {having: [msg.sms_fits, not has("PDU session ID")]}

  - id: 24.501/5.4.5.3.3/acknowledges-sms-report
    title: Answer the network's report on an SMS with CP-ACK, or with the next SMS
    clause: TS 24.501 5.4.5.3.3; TS 24.011 5.3, 5.4
    system: 5gs
    with: ue.bench
    when: {message: DL NAS TRANSPORT, if: '(msg.sms == "report") ?? false'}
    then: {follow: UL NAS TRANSPORT, if: 'msg.sms in ["ack", "error", "transfer"]', having: msg.sms_fits, until: &over [ANY REQUEST, DEREGISTRATION REQUEST]}

  - id: 24.501/5.4.5.3.3/acknowledges-sms
    title: Answer the CP-DATA that delivers an SMS with CP-ACK
    clause: TS 24.501 5.4.5.3.3; TS 24.011 5.3
    system: 5gs
    with: ue.bench
    when: &delivery {message: DL NAS TRANSPORT, if: '(msg.sms == "transfer") ?? false'}
    then: {follow: UL NAS TRANSPORT, if: 'msg.sms in ["ack", "error"]', having: msg.sms_fits, until: *over}

  - id: 24.501/5.4.5.3.3/reports-on-sms
    title: Answer a delivered SMS with RP-ACK or RP-ERROR, under its transaction identifier and reference
    clause: TS 24.501 5.4.5.3.3; TS 24.011 6.3
    system: 5gs
    with: ue.bench
    when: *delivery
    then: {follow: UL NAS TRANSPORT, if: 'msg.sms in ["report", "error"]', having: msg.sms == "error" or msg.sms_fits, until: *over}

  - id: 24.501/5.5.1.3.2/keeps-sms
    title: Having been allowed SMS over NAS, ask for it again in a periodic update
    clause: TS 24.501 5.5.1.3.2, 5.5.1.3.4
    system: 5gs
    with: ue.bench
    when: {message: REGISTRATION ACCEPT, if: 'bit("5GS registration result", 3, 4) ?? false'}
    then: {next: REGISTRATION REQUEST, if: msg.type == "periodic", having: 'bit("5GS update type", 3, 1)'}
    limits: A UE that no longer wants SMS is taken to say so in a mobility update.
