# Causes that forbid a PLMN.
version: 1
each:
  - {id: 24.501/5.5.1.2.5/reject-11, message: REGISTRATION REJECT, cause: 11, with: ue.procedure == "attach", keeps: false, clause: 5.5.1.2.5}
  - {id: 24.501/5.5.1.2.5/reject-73, message: REGISTRATION REJECT, cause: 73, with: ue.procedure == "attach", keeps: ue.release_15, clause: 5.5.1.2.5}
  - {id: 24.501/5.5.1.3.5/reject-11, message: REGISTRATION REJECT, cause: 11, with: ue.procedure == "update", keeps: false, clause: 5.5.1.3.5}
  - {id: 24.501/5.5.1.3.5/reject-73, message: REGISTRATION REJECT, cause: 73, with: ue.procedure == "update", keeps: ue.release_15, clause: 5.5.1.3.5}
  - {id: 24.501/5.6.1.5/reject-11, message: SERVICE REJECT, cause: 11, with: true, keeps: false, clause: 5.6.1.5}
  - {id: 24.501/5.6.1.5/reject-73, message: SERVICE REJECT, cause: 73, with: true, keeps: ue.release_15, clause: 5.6.1.5}
  - {id: 24.501/5.5.2.3.2/cause-11, message: DEREGISTRATION REQUEST, cause: 11, with: true, keeps: false, clause: 5.5.2.3.2}
rules:
  - id: ${id}-stays-away
    title: "After ${message} #${cause}, make no request in that PLMN"
    clause: TS 24.501 ${clause}
    system: 5gs
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {never: ANY REQUEST, while: forbidden-plmn, where: cell.same_plmn}
    limits: In its home PLMN, a UE forbids only the TA, and only after a plain reject (5.3.20.2).

  - id: ${id}-fresh-registration
    title: "After ${message} #${cause}, register next with the SUCI, ngKSI 7 and no last visited TAI"
    clause: TS 24.501 ${clause}
    system: 5gs
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then:
      - {next: REGISTRATION REQUEST, having: "msg.fresh or ${keeps}"}
      - {next: SECURITY MODE COMPLETE, having: "not msg.has_last_tai or ${keeps}", until: REGISTRATION ACCEPT}
    limits: "A UE of Release 15 keeps its identities after #73, so that cause needs --release to fail."

  - id: ${id}-moves-on
    title: "After ${message} #${cause}, register in an allowed PLMN"
    clause: TS 24.501 ${clause}
    system: 5gs
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then:
      follow: REGISTRATION REQUEST
      where: (not cell.same_plmn and not cell.forbidden) ?? false
      due: ue.bench and cell.owed == "attach"
