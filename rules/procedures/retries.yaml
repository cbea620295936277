# Retries after an abnormal end: no answer, a lost connection, or a reject whose cause has no effect of its own.
version: 1
each:
  - {short: 9.2.1.1.22, long: 9.2.1.1.22, procedure: attach, request: ATTACH REQUEST, after: msg.fresh, with: ue.lte_normal and ue.failure != "rejected", clause: 5.5.1.2.6}
  - {short: 9.2.1.1.23, long: 9.2.1.1.23, procedure: attach, request: ATTACH REQUEST, after: msg.fresh, with: ue.lte_normal and ue.failure == "rejected", clause: 5.5.1.2.6}
  - {short: 9.2.1.2.15, long: 9.2.1.2.15, procedure: attach, request: ATTACH REQUEST, after: msg.fresh, with: ue.lte_combined, clause: 5.5.1.3.6}
  - {short: 22.5.6, long: 22.5.6, procedure: attach, request: ATTACH REQUEST, after: msg.fresh, with: ue.nb_iot, clause: 5.5.1.2.6}
  - {short: 9.2.3.1.23, long: 9.2.3.1.25, procedure: update, request: TAU REQUEST, after: msg.identity_fits, with: ue.lte_normal and ue.failure != "rejected", clause: 5.5.3.2.6}
  - {short: 9.2.3.1.26, long: 9.2.3.1.26, procedure: update, request: TAU REQUEST, after: msg.identity_fits, with: ue.lte_normal and ue.failure == "rejected", clause: 5.5.3.2.6}
  - {short: 9.2.3.2.17, long: 9.2.3.2.17, procedure: update, request: TAU REQUEST, after: msg.identity_fits, with: ue.lte_combined, clause: 5.5.3.3.6}
  - {short: 22.5.8, long: 22.5.8, procedure: update, request: TAU REQUEST, after: msg.identity_fits, with: ue.nb_iot, clause: 5.5.3.2.6}
rules:
  - id: 36.523-1/${short}/waits-t3411
    title: After a failed ${procedure}, wait for T3411, and for the guard timer too if there was no answer
    clause: TS 24.301 ${clause}
    with: ue.failure in ["no-answer", "released", "rejected"] and ue.last_procedure == "${procedure}" and ${with}
    when: ${request}
    then: {not_before: T3411}
    limits: A new TA, an emergency or a paging allows an earlier retry. A late one proves nothing.

  - id: 36.523-1/${long}/waits-t3402
    title: After the fifth failed ${procedure}, wait for T3402
    clause: TS 24.301 ${clause}
    with: &fifth ue.attempts >= 5 and ue.failure != "eps-only" and ue.last_procedure == "${procedure}" and ${with}
    when: ${request}
    then: {not_before: T3402}
    limits: Only failures at the pace of T3411 in one TA are counted.

  - id: 36.523-1/${long}/identities-after-five
    title: After five failures, attach with the IMSI but update with the GUTI
    clause: TS 24.301 ${clause}
    with: *fifth
    when: ${request}
    then: {having: "${after}"}
---
# A new tracking area in mid-procedure.
version: 1
each:
  - {case: 9.2.1.1.24, procedure: attach, request: ATTACH REQUEST, accept: ATTACH ACCEPT, reject: ATTACH REJECT, with: ue.lte, clause: 5.5.1.2.6}
  - {case: 9.2.3.1.27, procedure: update, request: TAU REQUEST, accept: TAU ACCEPT, reject: TAU REJECT, with: ue.lte, clause: 5.5.3.2.6}
  - {case: 22.5.6, procedure: attach, request: ATTACH REQUEST, accept: ATTACH ACCEPT, reject: ATTACH REJECT, with: ue.nb_iot, clause: 5.5.1.2.6}
  - {case: 22.5.8, procedure: update, request: TAU REQUEST, accept: TAU ACCEPT, reject: TAU REJECT, with: ue.nb_iot, clause: 5.5.3.2.6}
rules:
  - id: 36.523-1/${case}/restarts-in-new-ta
    title: On entering a new TA during an ${procedure}, start it again
    clause: TS 24.301 ${clause}
    with: ${with} and ue.procedure == "${procedure}" and not cell.request_ta and not (cell.listed ?? false)
    when: HANDOVER
    then: {follow: "${request}", until: ["${accept}", "${reject}", DETACH REQUEST]}
---
# An extended wait time from the radio network.
version: 1
each:
  - {id: 36.523-1/9.2.1.1.27, with: ue.lte and ue.procedure == "attach", clause: 5.5.1.2.6}
  - {id: 36.523-1/22.5.4, with: ue.nb_iot and ue.procedure == "attach", clause: 5.5.1.2.6}
  - {id: 24.301/5.5.3.2.6, with: ue.procedure == "update", clause: 5.5.3.2.6}
rules:
  - id: ${id}/extended-wait
    title: After an extended wait time, make no request before T3346 ends
    clause: TS 24.301 ${clause}
    with: ${with}
    when: {message: RELEASE, if: release.wait > "0s"}
    then: {not_before: T3346, message: ANY REQUEST}
    limits: On LTE, only for a low priority request. The wait time shows only in a log with RRC.
