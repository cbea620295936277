# Normal and combined tracking area update / Rejected / Not authorized for this CSG
version: 1
each:
  - {case: 9.2.3.1.20, kind: normal, with: ue.lte_normal, how: with the same GUTI, having: msg.identity_fits}
  - {case: 9.2.3.2.16, kind: combined, with: ue.lte_combined, how: with IMSI attach, having: msg.type == "combined-imsi-attach"}
rules:
  - id: 36.523-1/${case}/TP1
    title: "After a ${kind} TAU is rejected with #25, send no TAU on that CSG"
    clause: &clause TS 24.301 5.5.3.2.5, 5.5.3.3.5
    with: ${with}
    when: &reject {message: TAU REJECT, cause: 25, if: msg.protected and cell.csg}
    then: {never: ANY REQUEST, while: removed-csg, where: cell.same_csg}
    limits: A restart does not lift the ban; manual CSG selection does.

  - id: 36.523-1/${case}/TP2
    title: "After a ${kind} TAU is rejected with #25, update ${how} on another cell of the PLMN"
    clause: *clause
    with: ${with}
    when: *reject
    then:
      follow: TAU REQUEST
      instead: [ATTACH REQUEST, ANY SERVICE REQUEST]
      where: cell.same_plmn and not cell.same_csg and not cell.forbidden
      having: ['${having}', 'msg.key_fits ?? true']
---
version: 1
cases:
  - id: 36.523-1/9.2.3.1.20
    title: "Normal tracking area update / Rejected / Not authorized for this CSG"
    read: steps
    checks:
      - {step: "5, 11", that: "No update on the CSG cell, also after registering elsewhere", by: TP1}
      - {step: 7, that: An update with the same GUTI on another cell, by: TP2}
