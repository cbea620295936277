version: 1
each:
  - {timer: T3396, name: t3396, per: apn, also: apn, scope: DNN, cause: "#26 or 5GMM cause #22", general: 6.2.7}
  - {timer: T3584, name: t3584, per: apn, also: slice, scope: slice and DNN, cause: "#67", general: 6.2.8}
  - {timer: T3585, name: t3585, per: slice, also: slice, scope: slice, cause: "#69", general: 6.2.8}
rules:
  - id: 24.501/6.4.1.4.2/waits-${name}
    title: "After ${cause}, ask for no session or modification for that ${scope} before ${timer} ends"
    clause: TS 24.501 6.4.1.4.2, 6.4.2.4.2, 6.3.3.3, ${general}
    system: 5gs
    per: ["${per}", "${also}"]
    when: {message: DL NAS TRANSPORT, if: 'msg.starts_timer == "${timer}"'}
    then:
      - {not_before: "${timer}", message: [PDU SESSION ESTABLISHMENT REQUEST, PDU SESSION MODIFICATION REQUEST]}
      - never: [PDU SESSION ESTABLISHMENT REQUEST, PDU SESSION MODIFICATION REQUEST]
        if: msg.backed_off
        until: [PDU SESSION MODIFICATION COMMAND, PDU SESSION AUTHENTICATION COMMAND, PDU SESSION RELEASE COMMAND]
    limits: The trace must show the request that named the ${scope}. A DNN is taken not to be of a local area data network.
---
version: 1
rules:
  - id: 24.501/6.4.1.4.3/waits-back-off
    title: "After a reject, ask for no session for that DNN, slice and PLMN before the back-off timer ends"
    clause: TS 24.501 6.4.1.4.3, 6.3.3.3, 6.2.12
    system: 5gs
    per: [apn, slice]
    when: {message: [PDU SESSION ESTABLISHMENT REJECT, PDU SESSION RELEASE COMMAND], if: msg.starts_timer == "back-off-timer" and msg.cause != 27}
    then:
      - {not_before: back-off-timer, message: PDU SESSION ESTABLISHMENT REQUEST}
      - {never: PDU SESSION ESTABLISHMENT REQUEST, if: msg.backed_off}
    limits: The default of 12 min fails only a UE that is abroad. The refused session is taken not to be a multi-access one.

  - id: 24.501/6.4.1.4.3/waits-back-off-for-dnn
    title: "After reject #27, ask for that DNN on no slice of the PLMN before the back-off timer ends"
    clause: TS 24.501 6.4.1.4.3, 6.2.12
    system: 5gs
    per: apn
    when: {message: PDU SESSION ESTABLISHMENT REJECT, cause: 27, if: msg.starts_timer == "back-off-timer"}
    then:
      - {not_before: back-off-timer, message: PDU SESSION ESTABLISHMENT REQUEST}
      - {never: PDU SESSION ESTABLISHMENT REQUEST, if: msg.backed_off}
    limits: The default of 12 min fails only a UE that is abroad.

  - id: 24.501/6.4.2.4.3/modification-waits-back-off
    title: "After its reject, ask for no modification for that DNN, slice and PLMN before the back-off timer ends"
    clause: TS 24.501 6.4.2.4.3, 6.2.12
    system: 5gs
    per: [apn, slice]
    when: {message: PDU SESSION MODIFICATION REJECT, if: msg.starts_timer == "back-off-timer"}
    then:
      - {not_before: back-off-timer, message: PDU SESSION MODIFICATION REQUEST}
      - {never: PDU SESSION MODIFICATION REQUEST, if: msg.backed_off}
    limits: The default of 12 min fails only a UE that is abroad.

  - id: 24.501/6.4.1.4.3/waits-after-eps
    title: Keep to T3396 from EPS, and to a back-off timer that the network set for both systems
    clause: TS 24.501 6.2.7, 6.4.1.4.3; TS 24.301 6.5.1.4.2
    system: 5gs
    when: {message: [PDU SESSION ESTABLISHMENT REQUEST, PDU SESSION MODIFICATION REQUEST], if: known(msg.waits_across_systems)}
    then: {having: msg.waits_across_systems}

  - id: 24.501/6.4.1.4.3/asks-allowed-type
    title: "After PDU SESSION ESTABLISHMENT REJECT #50, #51, #57, #58 or #61, ask that DNN and slice for no other type than the allowed one"
    clause: TS 24.501 6.4.1.4.3
    system: 5gs
    when: {message: PDU SESSION ESTABLISHMENT REQUEST, if: known(msg.pdn_type_allowed)}
    then: {having: msg.pdn_type_allowed}
    limits: "After #50 or #51, a change to IPv4v6 or to a type without IP is not judged."
