# How a UE asks for service for a call that may fall back to EPS.
version: 1
rules:
  - id: 24.501/4.5.6/emergency-cause
    title: Open the connection for an emergency request, or for its fallback, as an emergency call
    clause: TS 24.501 4.5.2, 4.5.6
    system: 5gs
    when: {message: [SERVICE REQUEST, REGISTRATION REQUEST], if: msg.type == "emergency" and known(msg.opened_for)}
    then: {having: 'msg.opened_for in ["emergency", "high-priority"]'}

  - id: 24.501/5.6.1.2.1/emergency-service-type
    title: On a connection opened as an emergency call, ask for emergency services or their fallback
    clause: TS 24.501 5.6.1.2.1
    system: 5gs
    with: ue.bench and not ue.emergency
    when: {message: SERVICE REQUEST, if: msg.opened_for == "emergency"}
    then: {having: msg.type == "emergency"}

  - id: 24.501/5.6.1.2.1/calls-with-data
    title: On a connection opened for a voice call, ask for service for data
    clause: TS 24.501 5.6.1.2.1
    system: 5gs
    with: ue.bench
    when: {message: SERVICE REQUEST, if: msg.opened_for == "voice"}
    then: {having: msg.for_data}
    limits: Needs an actions file, and takes the IMS session to be there already.

  - id: 24.501/5.6.1.2.1/terminating-service-type
    title: On a connection opened to answer a paging, ask for mobile terminated services
    clause: TS 24.501 5.6.1.2.1, 4.5.6
    system: 5gs
    with: ue.bench
    when: {message: SERVICE REQUEST, if: msg.opened_for == "terminating"}
    then: {having: msg.type == "terminating"}
