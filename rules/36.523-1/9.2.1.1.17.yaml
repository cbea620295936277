# Attach / Rejected / No suitable cells in tracking area
version: 1
rules:
  - id: 36.523-1/9.2.1.1.17/TP1
    title: "After ATTACH REJECT #15, do not attach on the rejecting cell"
    clause: &clause TS 24.301 5.5.1.2.5, 5.3.2
    with: &lte ue.lte
    when: &reject {message: ATTACH REJECT, cause: 15}
    then: {never: ATTACH REQUEST, while: forbidden-ta, where: 'cell.same_ta and (cell.same ?? true)'}

  - id: 36.523-1/9.2.1.1.17/TP2
    title: "After ATTACH REJECT #15, do not attach on another cell of that TA"
    clause: *clause
    with: *lte
    when: *reject
    then: {never: ATTACH REQUEST, while: forbidden-ta, where: cell.same_ta and not cell.same}

  - id: 36.523-1/9.2.1.1.17/TP3
    title: "After ATTACH REJECT #15, attach with the IMSI on entering an allowed TA of the same PLMN"
    clause: *clause
    with: *lte
    when: *reject
    then:
      follow: ATTACH REQUEST
      instead: [TAU REQUEST, ANY SERVICE REQUEST]
      where: cell.same_plmn and not cell.same_ta and not cell.forbidden
      having: msg.fresh

  - id: 36.523-1/9.2.1.1.17/TP4
    title: "After ATTACH REJECT #15, choose the same PLMN over another"
    clause: *clause
    with: *lte
    when: *reject
    then:
      next: ATTACH REQUEST
      if: >-
        not cell.forbidden and not msg.emergency and
        (cell.same_plmn ? (air.other_plmn ?? false) : (air.same_plmn ?? true) and ((trigger.elapsed <= "2m" or not cell.home) ?? true))
      having: cell.same_plmn or (cell.equivalent ?? false) or not air.same_plmn
      until: RESTART
    limits: Another PLMN fails only if the actions file shows that both were there. An equivalent PLMN counts as the same, and a UE that has long been without service may go home.

  - id: 36.523-1/9.2.1.1.17/TP5
    title: With several forbidden TAs, attach in none of them
    clause: *clause
    with: ue.lte and ue.forbidden_tas >= 1 and not cell.forbidden
    when: *reject
    then: {never: ATTACH REQUEST, while: forbidden-ta, where: cell.forbidden_ta}

  - id: 36.523-1/9.2.1.1.17/TP6
    title: After a restart, attach in a TA that was forbidden
    clause: *clause
    with: *lte
    when: *reject
    then: {after: RESTART, follow: ATTACH REQUEST, instead: [TAU REQUEST, ANY SERVICE REQUEST], where: cell.same_ta}
---
version: 1
cases:
  - id: 36.523-1/9.2.1.1.17
    title: Attach / rejected / no suitable cells in tracking area
    read: steps
    checks:
      - {step: "6", that: No attach on the rejecting cell, by: TP1}
      - {step: "8", that: No attach on another cell of that TA, by: TP2}
      - {step: "10", that: Attach with the IMSI in an allowed TA of the same PLMN, by: [TP3, TP4]}
      - {step: "14", that: No attach in the first of two forbidden TAs, by: TP5}
      - {step: "18", that: Attach in that TA after a restart, by: TP6}
