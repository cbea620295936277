# Retries after an abnormal end: no answer, a lost connection, or a reject whose cause has no effect of its own.
version: 1
each:
  - {procedure: attach, request: ATTACH REQUEST, after: msg.fresh, clause: 5.5.1.2.6, combined: 5.5.1.3.6}
  - {procedure: update, request: TAU REQUEST, after: msg.identity_fits, clause: 5.5.3.2.6, combined: 5.5.3.3.6}
rules:
  - id: 24.301/${clause}/waits-t3411
    title: After a failed ${procedure}, wait for T3411, and for the guard timer too if there was no answer
    clause: TS 24.301 ${clause}, ${combined}
    with: ue.failure in ["no-answer", "released", "rejected"] and ue.last_procedure == "${procedure}"
    when: ${request}
    then: {not_before: T3411}
    limits: A new TA, an emergency or a paging allows an earlier retry. A late one proves nothing.

  - id: 24.301/${clause}/waits-t3402
    title: After the fifth failed ${procedure}, wait for T3402
    clause: TS 24.301 ${clause}, ${combined}
    with: &fifth ue.attempts >= 5 and ue.failure != "eps-only" and ue.last_procedure == "${procedure}"
    when: ${request}
    then: {not_before: T3402}
    limits: Only failures at the pace of T3411 in one TA are counted.

  - id: 24.301/${clause}/identities-after-five
    title: After five failures, attach with the IMSI but update with the GUTI
    clause: TS 24.301 ${clause}, ${combined}
    with: *fifth
    when: ${request}
    then: {having: ["${after}", 'msg.lai_fits ?? true', 'msg.type != "periodic" or not ue.bench']}
---
# A new tracking area in mid-procedure.
version: 1
each:
  - {procedure: attach, request: ATTACH REQUEST, accept: ATTACH ACCEPT, reject: ATTACH REJECT, clause: 5.5.1.2.6}
  - {procedure: update, request: TAU REQUEST, accept: TAU ACCEPT, reject: TAU REJECT, clause: 5.5.3.2.6}
rules:
  - id: 24.301/${clause}/restarts-in-new-ta
    title: On entering a new TA during an ${procedure}, start it again
    clause: TS 24.301 ${clause}
    with: ue.procedure == "${procedure}" and not cell.request_ta and not (cell.listed ?? false)
    when: HANDOVER
    then:
      follow: ${request}
      having: trigger.elapsed <= "15s" or not (ue.bench and ue.lte)
      until: ["${accept}", "${reject}", DETACH REQUEST]
    limits: With an actions file, a request that waits for the first one to time out is too late.
---
# An extended wait time from the radio network.
version: 1
each:
  - {procedure: attach, clause: 5.5.1.2.6}
  - {procedure: update, clause: 5.5.3.2.6}
rules:
  - id: 24.301/${clause}/extended-wait
    title: After an extended wait time, make no request before T3346 ends, and one after
    clause: TS 24.301 ${clause}
    with: ue.procedure == "${procedure}"
    when: {message: RELEASE, if: release.wait > "0s"}
    then:
      - {not_before: T3346, message: ANY REQUEST}
      - {after: T3346, follow: [ATTACH REQUEST, TAU REQUEST], due: ue.bench and cell.owed != "none", until: ANY REQUEST}
    limits: On LTE, only for a low priority request. The wait time shows only in a log with RRC.
---
version: 1
rules:
  - id: 24.301/5.5.3.2.6/protocol-error-waits
    title: "After TAU REJECT #95, #96, #97, #99 or #111, update when T3402 ends and not before"
    clause: TS 24.301 5.5.3.2.6
    with: ue.bench and not ue.lte_combined
    when: {message: TAU REJECT, cause: [95, 96, 97, 99, 111]}
    then:
      - {not_before: T3402, message: TAU REQUEST}
      - {after: T3402, follow: TAU REQUEST, due: cell.owed == "update", having: msg.type != "periodic", until: [ANY REQUEST, DETACH REQUEST]}
    limits: The clause says "should" and the test cases demand it, so only a run with an actions file is judged.
