# The UE may not use this closed subscriber group.
version: 1
each:
  - {id: 24.301/5.5.1.2.5/reject-25, message: ATTACH REJECT, cause: 25, with: ue.lte, clause: "5.5.1.2.5, 5.5.1.3.5"}
  - {id: 24.301/5.5.2.3.2/detach-25, message: DETACH REQUEST, cause: 25, with: ue.lte, clause: 5.5.2.3.2}
rules:
  - id: ${id}-stays-away
    title: "After ${message} #${cause}, make no request on that CSG"
    clause: TS 24.301 ${clause}
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {never: ANY REQUEST, while: removed-csg, where: cell.same_csg}
    limits: A restart does not lift the ban; manual CSG selection does.

  - id: ${id}-moves-on
    title: "After ${message} #${cause}, attach on another cell of the PLMN, with the identities held"
    clause: TS 24.301 ${clause}
    with: ue.bench and ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then:
      - follow: ATTACH REQUEST
        where: &open (not cell.same_csg and not cell.forbidden) ?? false
        due: cell.owed == "attach"
        having:
          - msg.identity_fits ?? true
          - msg.identity != "GUTI" or (msg.last_tai_fits ?? true)
          - cell.same_plmn or ((cell.equivalent or not air.same_plmn) ?? true)
      - {after: RESTART, follow: ATTACH REQUEST, where: *open, due: cell.owed == "attach", until: ATTACH ACCEPT}
    limits: After a restart the UE selects a PLMN anew.
