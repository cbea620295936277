# Combined tracking area update / Rejected / Tracking area not allowed, and its NB-IoT form
version: 1
each:
  - {case: 9.2.3.2.12, with: ue.lte_combined, restart: TP4, allowed: TP5}
  - {case: 22.5.7b, with: ue.nb_iot, restart: TP5, allowed: TP4}
rules:
  - id: 36.523-1/${case}/TP1
    title: "After TAU REJECT #12, do not attach on the rejecting cell, and forget GUTI, last visited TAI and KSI"
    clause: &clause TS 24.301 5.5.3.2.5, 5.5.3.3.5
    with: ${with}
    when: &reject {message: TAU REJECT, cause: 12}
    then:
      - {never: ANY REQUEST, while: forbidden-ta, where: 'cell.same_ta and (cell.same ?? true)'}
      - {next: [ATTACH REQUEST, TAU REQUEST], having: msg.fresh}

  - id: 36.523-1/${case}/TP3
    title: "After TAU REJECT #12, do not attach on another cell of that TA"
    clause: *clause
    with: ${with}
    when: *reject
    then: {never: ATTACH REQUEST, while: forbidden-ta, where: cell.same_ta and not cell.same}

  - id: 36.523-1/${case}/${restart}
    title: "After TAU REJECT #12 and a restart, attach in that TA with the identities then held"
    clause: *clause
    with: ${with}
    when: *reject
    then:
      after: RESTART
      follow: ATTACH REQUEST
      instead: [TAU REQUEST, ANY SERVICE REQUEST]
      where: cell.same_ta
      having:
        - msg.identity_fits
        - msg.last_tai_fits
        - not ue.bench or (msg.keeps_key ?? true)

  - id: 36.523-1/${case}/${allowed}
    title: "After TAU REJECT #12, attach with the IMSI once the best cell is in an allowed TA"
    clause: *clause
    with: ${with}
    when: *reject
    then:
      follow: ATTACH REQUEST
      instead: [TAU REQUEST, ANY SERVICE REQUEST]
      where: not cell.same_ta and not cell.forbidden
      due: cell.best and (cell.same_plmn or ue.bench and cell.owed == "attach")
      having: msg.fresh
---
version: 1
cases:
  - id: 36.523-1/9.2.3.2.12
    title: "Combined tracking area update / Rejected / Tracking area not allowed"
    read: steps
    checks:
      - {step: 4B, that: No attach on the rejecting cell, by: TP1}
      - {step: 7, that: No attach on another cell of that TA, by: TP3}
      - {step: 8A, that: An attach with the IMSI in an allowed TA, by: [TP1, TP5]}
      - {step: 12, that: "After a restart, an attach in the TA that was forbidden, with the identities held", by: TP4}
