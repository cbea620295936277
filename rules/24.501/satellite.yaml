# Leaving a satellite PLMN that may not operate where the UE is.
version: 1
rules:
  - id: 24.501/5.5.1.2.5/reject-78-stays-away
    title: "After REGISTRATION REJECT #78, stay silent in that TA while the lower bound timer runs"
    clause: TS 24.501 5.5.1.2.5, 5.5.1.3.5, 4.23.2
    system: 5gs
    when: &reject {message: REGISTRATION REJECT, cause: 78, if: msg.cause_applies}
    then: {never: ANY REQUEST, within: 27s, where: cell.same_ta, if: msg.location_barred, until: REGISTRATION ACCEPT}
    limits: It lets a UE that never comes back pass, which reject-78-waits cannot.

  - id: 24.501/5.5.1.2.5/reject-78-moves-on
    title: "After REGISTRATION REJECT #78, register in another PLMN"
    clause: TS 24.501 5.5.1.2.5, 5.5.1.3.5
    system: 5gs
    when: *reject
    then:
      follow: REGISTRATION REQUEST
      where: (not cell.same_plmn and not cell.forbidden) ?? false
      due: ue.bench and cell.owed == "attach"
