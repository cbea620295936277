# Causes that forbid a tracking area and leave the UE registered.
version: 1
each:
  - {id: 24.301/5.5.3.2.5/reject-13, message: TAU REJECT, cause: 13, owed: true, with: ue.lte, clause: "5.5.3.2.5, 5.5.3.3.5"}
  - {id: 24.301/5.5.3.2.5/reject-15, message: TAU REJECT, cause: 15, owed: true, with: ue.lte_combined, clause: "5.5.3.2.5, 5.5.3.3.5"}
  - {id: 24.301/5.6.1.5/reject-13, message: SERVICE REJECT, cause: 13, owed: true, with: true, clause: 5.6.1.5}
  - {id: 24.301/5.6.1.5/reject-15, message: SERVICE REJECT, cause: 15, owed: "not (cell.listed ?? false)", with: true, clause: 5.6.1.5}
rules:
  - id: ${id}-stays-away
    title: "After ${message} #${cause}, make no request in that TA"
    clause: TS 24.301 ${clause}
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {never: ANY REQUEST, while: forbidden-ta, where: cell.same_ta}

  - id: ${id}-updates-elsewhere
    title: "After ${message} #${cause}, update with the same GUTI in an allowed TA"
    clause: TS 24.301 ${clause}
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then:
      follow: TAU REQUEST
      instead: ATTACH REQUEST
      where: (not cell.same_ta and not cell.forbidden and ${owed}) ?? false
      if: cell.same_plmn or msg.identity == "GUTI"
      due: cell.same_plmn and not cell.listed or ue.bench and cell.owed == "update"
      having:
        - msg.identity_fits
        - msg.type == "combined-imsi-attach" or not trigger.rejects_combined
    limits: After a combined update is rejected, the next must be one with IMSI attach.
---
version: 1
rules:
  - id: 24.301/5.5.3.3.5/reject-13-imsi-attach
    title: "After a combined update is rejected with #13, make the next with IMSI attach, in any PLMN and however late"
    clause: TS 24.301 5.5.3.3.5
    with: ue.bench and ue.lte_combined and ue.combined
    when: {message: TAU REJECT, cause: 13, if: msg.cause_applies}
    then: {next: TAU REQUEST, having: msg.type == "combined-imsi-attach", until: [RESTART, ATTACH REQUEST]}
    limits: The UE is taken to keep its mode of operation.
