# Service request / Rejected / Not authorized for this CSG
version: 1
rules:
  - id: 36.523-1/9.3.1.18/TP1
    title: "After SERVICE REJECT #25, send no more requests on that CSG, and update on a cell of the same PLMN outside the TAI list"
    clause: TS 24.301 5.6.1.5
    with: ue.lte
    when: &reject {message: SERVICE REJECT, cause: 25, if: msg.protected and cell.csg}
    then:
      - {never: ANY REQUEST, while: removed-csg, where: cell.same_csg, until: [TAU ACCEPT, ATTACH ACCEPT]}
      - follow: TAU REQUEST
        instead: [ATTACH REQUEST, ANY SERVICE REQUEST]
        where: cell.same_plmn and not cell.same_csg and not (cell.listed ?? (msg.identity != "GUTI"))

  - id: 36.523-1/9.3.1.18/TP2
    title: "After SERVICE REJECT #25 and an update elsewhere, do not come back to that CSG"
    clause: TS 24.301 5.6.1.5
    with: ue.lte
    when: *reject
    then: {after: [TAU ACCEPT, ATTACH ACCEPT], never: ANY REQUEST, while: removed-csg, where: cell.same_csg}
---
version: 1
cases:
  - id: 36.523-1/9.3.1.18
    title: "Service Request / Rejected / Not authorized for this CSG"
    read: steps
    checks:
      - {step: 6, that: An update on another cell of the PLMN and no request on the CSG, by: TP1}
      - {step: 10, that: No return to the CSG, by: TP2}
