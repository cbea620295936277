# Normal tracking area update / Rejected / No suitable cells in tracking area, and its NB-IoT form
version: 1
each:
  - {id: 9.2.3.1.19/TP1, with: ue.lte_normal}
  - {id: 22.5.7b/TP10, with: ue.nb_iot}
rules:
  - id: 36.523-1/${id}
    title: "After TAU REJECT #15, send no TAU in that TA, and update with the same GUTI in another TA of the same PLMN"
    clause: TS 24.301 5.5.3.2.5
    with: ${with}
    when: {message: TAU REJECT, cause: 15}
    then:
      - {never: ANY REQUEST, while: forbidden-ta, where: cell.same_ta}
      - follow: TAU REQUEST
        instead: [ATTACH REQUEST, ANY SERVICE REQUEST]
        where: not cell.same_ta and not cell.forbidden and (cell.same_plmn or (air.same_plmn ?? true))
        if: msg.identity == "GUTI" or cell.same_plmn
        due: cell.same_plmn
        having:
          - msg.identity_fits
          - cell.same_plmn or (cell.equivalent ?? false) or not air.same_plmn
    limits: Another PLMN fails only if the actions file shows that both were there. An equivalent PLMN counts as the same.
---
version: 1
cases:
  - id: 36.523-1/9.2.3.1.19
    title: "Normal tracking area update / Rejected / No suitable cells in tracking area"
    read: steps
    checks:
      - {step: 5, that: An update with the same GUTI in another TA of the same PLMN, by: TP1}
