# A UE that comes from EPS.
version: 1
rules:
  - id: 24.501/4.4.6/replays-update
    title: After a registration update without a security context, send the whole of it in SECURITY MODE COMPLETE
    clause: TS 24.501 4.4.6
    system: 5gs
    with: ue.procedure == "update" and ue.asked_without_key
    when: {message: SECURITY MODE COMPLETE, if: known(msg.replays_request)}
    then: {having: msg.replays_request}
