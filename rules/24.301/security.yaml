# What EPS and 5GS ask alike of authentication, security mode control and ciphering.
version: 1
each:
  - {system: eps, spec: "24.301", refusal: 5.4.2.6, abnormal: 5.4.2.7, accepted: 5.4.3.3, rejected: 5.4.3.5, reject: ATTACH REJECT}
  - {system: 5gs, spec: "24.501", refusal: 5.4.1.3.6, abnormal: 5.4.1.3.7, accepted: 5.4.2.3, rejected: 5.4.2.5, reject: REGISTRATION REJECT}
rules:
  - id: ${spec}/${refusal}/names-fault
    title: Refuse a challenge only for a fault that it has
    clause: TS ${spec} ${refusal}
    system: ${system}
    when: {message: AUTHENTICATION FAILURE, if: known(msg.names_fault)}
    then: {having: msg.names_fault}
    limits: A MAC failure is judged only with --keys. Only the USIM knows whether a sequence number is in range. With an actions file, a challenge that shows one fault is taken to have no other.

  - id: ${spec}/${abnormal}/bars-false-cell
    title: Make no request on a cell whose network has failed the authentication check
    clause: TS ${spec} ${abnormal}
    system: ${system}
    with: not ue.emergency
    when: {message: [AUTHENTICATION FAILURE, AUTHENTICATION REQUEST], if: 'msg.third_refusal or ue.bench and msg.name == "AUTHENTICATION FAILURE"'}
    then: {never: ANY REQUEST, where: cell.same, if: ue.deems_network_false, until: [AUTHENTICATION REQUEST, AUTHENTICATION REJECT, SECURITY MODE COMMAND]}
    limits: The network fails by three refused challenges in a row, or by silence after one. The second needs an actions file, and takes the radio link to hold.

  - id: ${spec}/${abnormal}/tries-another-cell
    title: Ask again on another cell when the network stays silent after a refused challenge
    clause: TS ${spec} ${abnormal}
    system: ${system}
    with: ue.bench and not ue.nb_iot and ue.procedure == "attach" and not ue.emergency
    when: {message: [AUTHENTICATION FAILURE, AUTHENTICATION REQUEST], if: 'msg.name == "AUTHENTICATION FAILURE" or (msg.third_refusal ?? false)'}
    then:
      follow: ANY REQUEST
      where: cell.same_plmn and not cell.same_ta
      within: 90s
      until: [AUTHENTICATION REQUEST, AUTHENTICATION REJECT, SECURITY MODE COMMAND, "${reject}"]
    limits: Needs an actions file with a cell in another tracking area.

  - id: ${spec}/${rejected}/rejects-unknown-keys
    title: Reject a SECURITY MODE COMMAND for a key set that the UE does not hold
    clause: TS ${spec} ${accepted}, ${rejected}
    system: ${system}
    when: {message: SECURITY MODE COMMAND, if: 'not (msg.names_held_keys ?? true)'}
    then: {follow: SECURITY MODE REJECT, instead: SECURITY MODE COMPLETE, until: [ANY REQUEST, SECURITY MODE COMMAND]}

  - id: ${spec}/${accepted}/counts-from-zero
    title: Start the uplink NAS COUNT at zero under the keys of a new authentication
    clause: TS ${spec} ${accepted}
    system: ${system}
    when: {message: SECURITY MODE COMPLETE, if: known(msg.counts_from_zero)}
    then: {having: msg.counts_from_zero}

  - id: ${spec}/5.4/answers-repeats
    title: Answer a command before the network has sent it five times
    clause: TS ${spec} 5.4
    system: ${system}
    when:
      message: [IDENTITY REQUEST, IDENTITY RESPONSE, AUTHENTICATION REQUEST, AUTHENTICATION RESPONSE, AUTHENTICATION FAILURE, SECURITY MODE COMMAND, SECURITY MODE COMPLETE, SECURITY MODE REJECT]
      if: known(msg.answers_repeats)
    then: {having: msg.answers_repeats}
    limits: Fails only in a log from the device, or with an actions file. A SECURITY MODE COMMAND needs --keys.
---
version: 1
rules:
  - id: 24.301/4.4.5/stays-ciphered
    title: Cipher SECURITY MODE COMPLETE, and all that follows on the connection
    clause: TS 24.301 4.4.2.3, 4.4.5
    when:
      message: [SECURITY MODE COMPLETE, SECURITY MODE REJECT, IDENTITY RESPONSE, AUTHENTICATION RESPONSE, AUTHENTICATION FAILURE, ATTACH COMPLETE, TAU COMPLETE,
        GUTI REALLOCATION COMPLETE, DETACH ACCEPT, EMM STATUS, UPLINK NAS TRANSPORT, UPLINK GENERIC NAS TRANSPORT, ESM INFORMATION RESPONSE, ESM DATA TRANSPORT, ESM STATUS,
        PDN CONNECTIVITY REQUEST, PDN DISCONNECT REQUEST, BEARER RESOURCE ALLOCATION REQUEST, BEARER RESOURCE MODIFICATION REQUEST,
        ACTIVATE DEFAULT EPS BEARER CONTEXT ACCEPT, ACTIVATE DEDICATED EPS BEARER CONTEXT ACCEPT, MODIFY EPS BEARER CONTEXT ACCEPT, DEACTIVATE EPS BEARER CONTEXT ACCEPT]
      if: known(msg.ciphered_as_due)
    then: {having: msg.ciphered_as_due}
    limits: Judged by the security header, which is the same under null ciphering.

  - id: 24.501/4.4.5/stays-ciphered
    title: Cipher SECURITY MODE COMPLETE, and all that follows on the connection
    clause: TS 24.501 4.4.2.5, 4.4.5
    system: 5gs
    when:
      message: [SECURITY MODE COMPLETE, SECURITY MODE REJECT, IDENTITY RESPONSE, AUTHENTICATION RESPONSE, AUTHENTICATION FAILURE, REGISTRATION COMPLETE,
        CONFIGURATION UPDATE COMPLETE, DEREGISTRATION ACCEPT, 5GMM STATUS, UL NAS TRANSPORT, NOTIFICATION RESPONSE, NETWORK SLICE-SPECIFIC AUTHENTICATION COMPLETE]
      if: known(msg.ciphered_as_due)
    then: {having: msg.ciphered_as_due}
    limits: Judged by the security header, which is the same under null ciphering.
