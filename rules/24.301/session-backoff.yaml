version: 1
rules:
  - id: 24.301/6.5.1.4.2/waits-t3396
    title: "After ESM cause #26, ask for nothing on that APN before T3396 ends"
    clause: TS 24.301 6.5.1.4.2, 6.4.4.3, 6.5.3.4.2, 6.5.4.4.2
    per: apn
    when:
      message: [PDN CONNECTIVITY REJECT, BEARER RESOURCE ALLOCATION REJECT, BEARER RESOURCE MODIFICATION REJECT, DEACTIVATE EPS BEARER CONTEXT REQUEST]
      cause: 26
      if: msg.starts_timer == "T3396"
    then:
      - {not_before: T3396, message: [PDN CONNECTIVITY REQUEST, BEARER RESOURCE ALLOCATION REQUEST, BEARER RESOURCE MODIFICATION REQUEST]}
      - never: [PDN CONNECTIVITY REQUEST, BEARER RESOURCE ALLOCATION REQUEST, BEARER RESOURCE MODIFICATION REQUEST]
        if: msg.backed_off
        until: [ACTIVATE DEFAULT EPS BEARER CONTEXT REQUEST, ACTIVATE DEDICATED EPS BEARER CONTEXT REQUEST, MODIFY EPS BEARER CONTEXT REQUEST]
    limits: The trace must show the request that named the APN. After a plain ATTACH REJECT the value is random.

  - id: 24.301/6.5.1.4.2/waits-after-5gs
    title: Keep to T3396 from 5GS, and to a back-off timer that the network set for both systems
    clause: TS 24.301 6.5.1.4.2, 6.5.1.4.3; TS 24.501 6.4.1.4.2
    when:
      message: [PDN CONNECTIVITY REQUEST, BEARER RESOURCE ALLOCATION REQUEST, BEARER RESOURCE MODIFICATION REQUEST]
      if: known(msg.waits_across_systems) and known(msg.apn)
    then: {having: msg.waits_across_systems}

  - id: 24.301/6.5.1.4.3/asks-allowed-type
    title: "After PDN CONNECTIVITY REJECT #50, #51, #57, #58 or #61, ask that APN for no other PDN type than the allowed one"
    clause: TS 24.301 6.5.1.4.3
    when: {message: PDN CONNECTIVITY REQUEST, if: known(msg.pdn_type_allowed) and known(msg.apn)}
    then: {having: msg.pdn_type_allowed}
    limits: "The request is taken to be automatic, not the user's. After #50 or #51, a change to IPv4v6 or to a type without IP is not judged."

  - id: 24.301/5.5.1.2.6/early-attach-names-other-apn
    title: "After ATTACH REJECT #19, attach before T3411 or T3402 ends only for another APN"
    clause: TS 24.301 5.5.1.2.6 d
    when: {message: ATTACH REQUEST, if: msg.needs_other_apn and not known(msg.apn)}
    then: {next: ESM INFORMATION RESPONSE, having: not msg.apn_refused, until: [ATTACH ACCEPT, ATTACH REJECT, ATTACH REQUEST]}
    limits: &combined A combined attach is not judged, since a CS call may have started it.

  - id: 24.301/5.5.1.2.6/early-attach-names-an-apn
    title: "After ATTACH REJECT #19 for the default APN, do not ask for it again before T3411 or T3402 ends"
    clause: TS 24.301 5.5.1.2.6 d
    when: {message: ATTACH REQUEST, if: '(msg.needs_other_apn and msg.apn == "") ?? false'}
    then: {having: not msg.apn_refused}
    limits: *combined
---
version: 1
each:
  - {procedure: PDN CONNECTIVITY, clause: 6.5.1.4.3, name: waits-back-off}
  - {procedure: BEARER RESOURCE ALLOCATION, clause: 6.5.3.4.3, name: allocation-waits-back-off}
  - {procedure: BEARER RESOURCE MODIFICATION, clause: 6.5.4.4.3, name: modification-waits-back-off}
rules:
  - id: 24.301/${clause}/${name}
    title: After ${procedure} REJECT, do not repeat the request for that APN and PLMN before the back-off timer ends
    clause: TS 24.301 ${clause}, 6.3.6
    per: apn
    when: {message: "${procedure} REJECT", if: msg.starts_timer == "back-off-timer"}
    then:
      - {not_before: back-off-timer, message: "${procedure} REQUEST"}
      - {never: "${procedure} REQUEST", if: msg.backed_off}
    limits: The default of 12 min fails only a UE of Release 12 or later that is abroad.
