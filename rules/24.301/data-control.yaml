# Limits on user data over the control plane.
version: 1
rules:
  - id: 24.301/5.6.1.6/waits-t3448
    title: Send no user data over the control plane from idle mode before T3448 ends
    clause: TS 24.301 5.3.9A, 5.6.1.6
    when: {message: [ATTACH ACCEPT, TAU ACCEPT, SERVICE ACCEPT, SERVICE REJECT], if: '(msg.t3448 > "0s") ?? false'}
    then: {not_before: T3448, message: CONTROL PLANE SERVICE REQUEST, if: '(msg.session == "ESM DATA TRANSPORT") ?? false'}
    limits: The extended wait time for control plane data in an RRC release is not read.

  - id: 24.301/5.5.3.2.2/announces-t3448
    title: Having announced support for T3448, announce it in each update that is not periodic
    clause: TS 24.301 5.5.3.2.2
    with: ue.bench and ue.data_backoff
    when: {message: TAU REQUEST, if: msg.type != "periodic"}
    then: {having: 'bit("UE network capability", 9, 4)'}

  - id: 24.301/6.3.9/keeps-apn-rate
    title: Send no more user data than the APN rate control allows
    clause: TS 24.301 6.3.9
    when: {message: [ESM DATA TRANSPORT, CONTROL PLANE SERVICE REQUEST], from: ue, if: known(msg.within_rate)}
    then: {having: msg.within_rate}
    limits: >-
      Only data over the control plane is counted, and all of it may be exception reports. Without an actions file, only more than twice
      the limit in one unit of time fails, since the UE chooses where its units begin.
