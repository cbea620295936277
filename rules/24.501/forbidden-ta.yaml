# Causes that forbid a tracking area and deregister the UE.
version: 1
each:
  - {id: 24.501/5.5.1.2.5/reject-12, message: REGISTRATION REJECT, cause: 12, with: ue.procedure == "attach", clause: 5.5.1.2.5}
  - {id: 24.501/5.5.1.2.5/reject-13, message: REGISTRATION REJECT, cause: 13, with: ue.procedure == "attach", clause: 5.5.1.2.5}
  - {id: 24.501/5.5.1.2.5/reject-15, message: REGISTRATION REJECT, cause: 15, with: ue.procedure == "attach", clause: 5.5.1.2.5}
  - {id: 24.501/5.5.1.3.5/reject-12, message: REGISTRATION REJECT, cause: 12, with: ue.procedure == "update", clause: 5.5.1.3.5}
  - {id: 24.501/5.6.1.5/reject-12, message: SERVICE REJECT, cause: 12, with: true, clause: 5.6.1.5}
  - {id: 24.501/5.5.2.3.2/cause-12, message: DEREGISTRATION REQUEST, cause: 12, with: true, clause: 5.5.2.3.2}
  - {id: 24.501/5.5.2.3.2/cause-13, message: DEREGISTRATION REQUEST, cause: 13, with: true, clause: 5.5.2.3.2}
  - {id: 24.501/5.5.2.3.2/cause-15, message: DEREGISTRATION REQUEST, cause: 15, with: true, clause: 5.5.2.3.2}
rules:
  - id: ${id}-stays-away
    title: "After ${message} #${cause}, make no request in that TA"
    clause: TS 24.501 ${clause}
    system: 5gs
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {never: ANY REQUEST, while: forbidden-ta, where: cell.same_ta}

  - id: ${id}-fresh-registration
    title: "After ${message} #${cause}, register next with the SUCI, ngKSI 7 and no last visited TAI"
    clause: TS 24.501 ${clause}
    system: 5gs
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then:
      - {next: REGISTRATION REQUEST, having: msg.fresh}
      - {next: SECURITY MODE COMPLETE, having: not msg.has_last_tai, until: REGISTRATION ACCEPT}

  - id: ${id}-moves-on
    title: "After ${message} #${cause}, register in an allowed TA"
    clause: TS 24.501 ${clause}
    system: 5gs
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then:
      follow: REGISTRATION REQUEST
      instead: ANY SERVICE REQUEST
      where: (not cell.same_ta and not cell.forbidden) ?? false
      due: ue.bench and cell.owed == "attach"
    limits: "After #12 the UE stays on a forbidden cell for as long as that is its best."
---
# The choice of a cell after them.
version: 1
each:
  - {id: 24.501/5.5.1.2.5/reject, message: REGISTRATION REJECT, with12: ue.procedure == "attach", with15: ue.procedure == "attach", clause: 24.501 5.5.1.2.5}
  - {id: 24.501/5.5.1.3.5/reject, message: REGISTRATION REJECT, with12: ue.procedure == "update", with15: ue.procedure == "update", clause: 24.501 5.5.1.3.5}
rules:
  - id: ${id}-12-stays-put
    title: "After ${message} #12, do not register elsewhere while the rejecting TA has the best cell"
    clause: TS ${clause}; TS 38.304 4.5
    system: 5gs
    with: ue.bench and ${with12}
    when: {message: "${message}", cause: 12, if: msg.cause_applies}
    then:
      never: REGISTRATION REQUEST
      while: forbidden-ta
      where: (air.best_same_ta and not cell.same_ta and (cell.same_plmn or trigger.at_home)) ?? false
      until: REGISTRATION ACCEPT
    limits: A roaming UE may go to another PLMN.

  - id: ${id}-15-keeps-plmn
    title: "After ${message} #15, choose the same PLMN over another"
    clause: TS ${clause}
    system: 5gs
    with: ue.bench and ${with15}
    when: {message: "${message}", cause: 15, if: msg.cause_applies}
    then:
      next: REGISTRATION REQUEST
      if: "(not cell.forbidden and not msg.emergency and (cell.same_plmn ? air.other_plmn : air.same_plmn)) ?? false"
      having: cell.same_plmn or (cell.equivalent ?? false)
      until: RESTART
