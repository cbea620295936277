# NB-IoT / Normal tracking area update rejected / Detach and change of tracking area.
# TP1, TP3, TP4 and TP5 are in 9.2.3.2.12.yaml, and TP10 in 9.2.3.1.19.yaml.
version: 1
rules:
  - id: released/36.523-1/22.5.7b/TP2
    title: "After TAU REJECT #12, do not attach elsewhere while the rejecting cell is the best"
    clause: &clause TS 24.301 5.5.3.2.5
    with: &nb ue.nb_iot
    when: {message: TAU REJECT, cause: 12}
    then: {never: ATTACH REQUEST, while: forbidden-ta, where: air.best_same_ta and not cell.same_ta, until: ATTACH ACCEPT}
    limits: Only an actions file shows which cell is best.

  - id: released/36.523-1/22.5.7b/TP6
    title: "After TAU REJECT #13, stay registered with the GUTI, and forbid the TA"
    clause: *clause
    with: *nb
    when: &roaming {message: TAU REJECT, cause: 13}
    then:
      - {never: ANY REQUEST, while: forbidden-ta, where: cell.same_ta}
      - follow: TAU REQUEST
        instead: ATTACH REQUEST
        where: not cell.same_ta and (cell.same_plmn or msg.identity == "GUTI")
        having: msg.guti == ue.guti
    limits: The purpose's "deletes the last visited registered TAI" is not checked, since the requirement quoted with it does not say so.

  - id: released/36.523-1/22.5.7b/TP7
    title: "After TAU REJECT #13, send no TAU in the forbidden TA"
    clause: *clause
    with: *nb
    when: *roaming
    then: {never: TAU REQUEST, while: forbidden-ta, where: cell.same_ta}

  - id: released/36.523-1/22.5.7b/TP8
    title: "After TAU REJECT #13, update on entering an allowed TA of the same PLMN"
    clause: *clause
    with: *nb
    when: *roaming
    then:
      follow: TAU REQUEST
      instead: [ATTACH REQUEST, ANY SERVICE REQUEST]
      where: cell.same_plmn and not cell.same_ta and not cell.forbidden

  - id: released/36.523-1/22.5.7b/TP9
    title: "After TAU REJECT #13, update on entering another PLMN"
    clause: *clause
    with: *nb
    when: *roaming
    then:
      follow: TAU REQUEST
      instead: [ATTACH REQUEST, ANY SERVICE REQUEST]
      where: not cell.same_plmn and not cell.forbidden
    limits: A UE configured for AttachWithIMSI attaches there instead (5.5.3.2.2), which the test case does not allow for; waive the rule for it.

  - id: released/36.523-1/22.5.7b/TP11
    title: "After TAU REJECT #22, send no TAU before T3346 ends, and send one after"
    clause: *clause
    with: *nb
    when: {message: TAU REJECT, cause: 22, if: msg.t3346 > "0s"}
    then:
      - {not_before: T3346, message: TAU REQUEST}
      - {after: T3346, follow: TAU REQUEST}
    limits: After a plain reject the UE picks T3346 at random, so an early TAU is inconclusive.

  - id: released/36.523-1/22.5.7b/TP12
    title: On entering a TA outside the TAI list during a detach, drop the detach and update
    clause: TS 24.301 5.5.2.2.4
    with: *nb
    when: {message: DETACH REQUEST, from: ue, if: 'not msg.switch_off and (cell.listed ?? true)'}
    then:
      follow: TAU REQUEST
      instead: [DETACH REQUEST, ANY SERVICE REQUEST]
      where: not (cell.listed ?? cell.same_ta)
      if: not msg.switch_off
      due: cell.best and ue.procedure == "detach"
      until: [DETACH ACCEPT, ATTACH REQUEST]

  - id: released/36.523-1/22.5.7b/TP13
    title: After the update that cut a detach short is accepted, detach again
    clause: TS 24.301 5.5.2.2.4
    with: ue.nb_iot and ue.detach_interrupted
    when: TAU ACCEPT
    then: {follow: DETACH REQUEST, instead: [ANY SERVICE REQUEST, PDN CONNECTIVITY REQUEST, ESM DATA TRANSPORT]}
---
# Attach / Rejected / No suitable cells in tracking area
version: 1
rules:
  - id: released/36.523-1/9.2.1.1.17/TP1
    title: "After ATTACH REJECT #15, do not attach on the rejecting cell"
    clause: &clause TS 24.301 5.5.1.2.5, 5.3.2
    with: &lte ue.lte
    when: &reject {message: ATTACH REJECT, cause: 15}
    then: {never: ATTACH REQUEST, while: forbidden-ta, where: 'cell.same_ta and (cell.same ?? true)'}

  - id: released/36.523-1/9.2.1.1.17/TP2
    title: "After ATTACH REJECT #15, do not attach on another cell of that TA"
    clause: *clause
    with: *lte
    when: *reject
    then: {never: ATTACH REQUEST, while: forbidden-ta, where: cell.same_ta and not cell.same}

  - id: released/36.523-1/9.2.1.1.17/TP3
    title: "After ATTACH REJECT #15, attach with the IMSI on entering an allowed TA of the same PLMN"
    clause: *clause
    with: *lte
    when: *reject
    then:
      follow: ATTACH REQUEST
      instead: [TAU REQUEST, ANY SERVICE REQUEST]
      where: cell.same_plmn and not cell.same_ta and not cell.forbidden
      having: msg.fresh

  - id: released/36.523-1/9.2.1.1.17/TP4
    title: "After ATTACH REJECT #15, choose the same PLMN over another"
    clause: *clause
    with: *lte
    when: *reject
    then:
      next: ATTACH REQUEST
      if: "not cell.forbidden and not msg.emergency and (cell.same_plmn ? (air.other_plmn ?? false) : (air.same_plmn ?? true))"
      having: cell.same_plmn or (cell.equivalent ?? false) or not air.same_plmn
      until: RESTART
    limits: Another PLMN fails only if the actions file shows that both were there. An equivalent PLMN counts as the same.

  - id: released/36.523-1/9.2.1.1.17/TP5
    title: With several forbidden TAs, attach in none of them
    clause: *clause
    with: ue.lte and ue.forbidden_tas >= 1 and not cell.forbidden
    when: *reject
    then: {never: ATTACH REQUEST, while: forbidden-ta, where: cell.forbidden}

  - id: released/36.523-1/9.2.1.1.17/TP6
    title: After a restart, attach in a TA that was forbidden
    clause: *clause
    with: *lte
    when: *reject
    then: {after: RESTART, follow: ATTACH REQUEST, instead: [TAU REQUEST, ANY SERVICE REQUEST], where: cell.same_ta}
---
# Attach / Rejected / IMSI invalid, and Illegal ME
version: 1
each:
  - {case: 9.2.1.1.9, cause: 3}
  - {case: 9.2.1.1.10, cause: 6}
rules:
  - id: released/36.523-1/${case}/TP1
    title: "After ATTACH REJECT #${cause}, send no attach, update or service request until a restart"
    clause: TS 24.301 5.5.1.2.5
    with: ue.lte
    when: {message: ATTACH REJECT, cause: "${cause}"}
    then: {never: ANY REQUEST, while: usim-invalid}
    limits: From Release 13, a plain reject leaves an attach with the IMSI in another TA lawful (5.3.7b).

  - id: released/36.523-1/${case}/TP2
    title: "After ATTACH REJECT #${cause}, make the next attach with the IMSI, KSI 7 and no last visited TAI or old LAI"
    clause: TS 24.301 5.5.1.2.5
    with: ue.lte
    when: {message: ATTACH REJECT, cause: "${cause}"}
    then:
      next: ATTACH REQUEST
      having:
        - msg.fresh
        - msg.session == "PDN CONNECTIVITY REQUEST" or (msg.session == "ESM DUMMY MESSAGE" and ((ue.release >= 13) ?? false))
        - not msg.has_lai
        - msg.type != "normal" or not msg.has_tmsi_status
    limits: The TMSI status is checked only in an EPS-only attach, since a combined one without a TMSI must carry it.
---
# Normal tracking area update / Rejected / No suitable cells in tracking area, and its NB-IoT form
version: 1
each:
  - {id: 9.2.3.1.19/TP1, with: ue.lte_normal}
  - {id: 22.5.7b/TP10, with: ue.nb_iot}
rules:
  - id: released/36.523-1/${id}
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
          - msg.guti == ue.guti
          - cell.same_plmn or (cell.equivalent ?? false) or not air.same_plmn
    limits: Another PLMN fails only if the actions file shows that both were there. An equivalent PLMN counts as the same.
---
# Normal and combined tracking area update / Rejected / Not authorized for this CSG
version: 1
each:
  - {case: 9.2.3.1.20, kind: normal, with: ue.lte_normal, how: with the same GUTI, having: msg.guti == ue.guti}
  - {case: 9.2.3.2.16, kind: combined, with: ue.lte_combined, how: with IMSI attach, having: msg.type == "combined-imsi-attach"}
rules:
  - id: released/36.523-1/${case}/TP1
    title: "After a ${kind} TAU is rejected with #25, send no TAU on that CSG"
    clause: &clause TS 24.301 5.5.3.2.5, 5.5.3.3.5
    with: ${with}
    when: &reject {message: TAU REJECT, cause: 25, if: msg.protected and cell.csg}
    then: {never: ANY REQUEST, while: removed-csg, where: cell.same_csg}
    limits: A restart does not lift the bar; manual CSG selection does.

  - id: released/36.523-1/${case}/TP2
    title: "After a ${kind} TAU is rejected with #25, update ${how} on another cell of the PLMN"
    clause: *clause
    with: ${with}
    when: *reject
    then:
      follow: TAU REQUEST
      instead: [ATTACH REQUEST, ANY SERVICE REQUEST]
      where: cell.same_plmn and not cell.same_csg and not cell.forbidden
      having: ${having}
---
# Normal tracking area update / Rejected / No EPS bearer context activated
version: 1
rules:
  - id: released/36.523-1/9.2.3.1.21/TP1
    title: "After TAU REJECT #40, attach within 30 s with the GUTI and the last visited TAI"
    clause: TS 24.301 5.5.3.2.5
    with: ue.lte
    when: {message: TAU REJECT, cause: 40}
    then:
      follow: ATTACH REQUEST
      within: window
      instead: [TAU REQUEST, ANY SERVICE REQUEST]
      having:
        - msg.guti == ue.guti or (msg.identity == "IMSI" and not cell.same_plmn and not (cell.equivalent ?? false))
        - msg.last_tai_fits
    limits: >-
      The test case expects the attach in the home PLMN, which is its bench's set-up and no requirement.
      In a new PLMN, a UE configured for AttachWithIMSI gives its IMSI (5.5.1.2.2).
---
# Combined tracking area update / Rejected / Tracking area not allowed, and its NB-IoT form
version: 1
each:
  - {case: 9.2.3.2.12, with: ue.lte_combined, restart: TP4, allowed: TP5}
  - {case: 22.5.7b, with: ue.nb_iot, restart: TP5, allowed: TP4}
rules:
  - id: released/36.523-1/${case}/TP1
    title: "After TAU REJECT #12, do not attach on the rejecting cell, and forget GUTI, last visited TAI and KSI"
    clause: &clause TS 24.301 5.5.3.2.5, 5.5.3.3.5
    with: ${with}
    when: &reject {message: TAU REJECT, cause: 12}
    then:
      - {never: ANY REQUEST, while: forbidden-ta, where: 'cell.same_ta and (cell.same ?? true)'}
      - {next: [ATTACH REQUEST, TAU REQUEST], having: msg.fresh}

  - id: released/36.523-1/${case}/TP3
    title: "After TAU REJECT #12, do not attach on another cell of that TA"
    clause: *clause
    with: ${with}
    when: *reject
    then: {never: ATTACH REQUEST, while: forbidden-ta, where: cell.same_ta and not cell.same}

  - id: released/36.523-1/${case}/${restart}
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
        - msg.guti == ue.guti or (msg.identity == "IMSI" and not cell.equivalent)
        - msg.last_tai_fits

  - id: released/36.523-1/${case}/${allowed}
    title: "After TAU REJECT #12, attach with the IMSI once the best cell is in an allowed TA"
    clause: *clause
    with: ${with}
    when: *reject
    then:
      follow: ATTACH REQUEST
      instead: [TAU REQUEST, ANY SERVICE REQUEST]
      where: not cell.same_ta and not cell.forbidden
      due: cell.best and cell.same_plmn
      having: msg.fresh
---
# Service request / Rejected / Not authorized for this CSG
version: 1
rules:
  - id: released/36.523-1/9.3.1.18/TP1
    title: "After SERVICE REJECT #25, send no more requests on that CSG, and update on a cell of the same PLMN outside the TAI list"
    clause: TS 24.301 5.6.1.5
    with: ue.lte
    when: &reject {message: SERVICE REJECT, cause: 25, if: msg.protected and cell.csg}
    then:
      - {never: ANY REQUEST, while: removed-csg, where: cell.same_csg, until: [TAU ACCEPT, ATTACH ACCEPT]}
      - follow: TAU REQUEST
        instead: [ATTACH REQUEST, ANY SERVICE REQUEST]
        where: cell.same_plmn and not cell.same_csg and not (cell.listed ?? (msg.identity != "GUTI"))

  - id: released/36.523-1/9.3.1.18/TP2
    title: "After SERVICE REJECT #25 and an update elsewhere, do not come back to that CSG"
    clause: TS 24.301 5.6.1.5
    with: ue.lte
    when: *reject
    then: {after: [TAU ACCEPT, ATTACH ACCEPT], never: ANY REQUEST, while: removed-csg, where: cell.same_csg}
---
# Congestion, with a usable T3346.
version: 1
each:
  - {id: 38.523-1/9.1.5.1.14/reject-22, message: REGISTRATION REJECT, cause: 22, with: ue.procedure == "attach", clause: 5.5.1.2.5}
  - {id: 24.501/5.5.1.3.5/reject-22, message: REGISTRATION REJECT, cause: 22, with: ue.procedure == "update", clause: 5.5.1.3.5}
  - {id: 38.523-1/9.1.7.1/reject-22, message: SERVICE REJECT, cause: 22, with: true, clause: 5.6.1.5}
  - {id: 38.523-1/9.1.6.2.2/cause-22, message: DEREGISTRATION REQUEST, cause: 22, with: true, clause: 5.5.2.3.2}
rules:
  - id: released/${id}-waits
    title: "After ${message} #${cause}, make no request before T3346 ends"
    clause: TS 24.501 ${clause}
    system: 5gs
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {not_before: T3346, message: ANY REQUEST}
    limits: After a plain reject the UE picks T3346 at random, so an early request is inconclusive.
---
# Causes that forbid a PLMN.
version: 1
each:
  - {id: 38.523-1/9.1.5.1.10/reject-11, message: REGISTRATION REJECT, cause: 11, with: ue.procedure == "attach", clause: 5.5.1.2.5}
  - {id: 38.523-1/9.1.5.1.8/reject-73, message: REGISTRATION REJECT, cause: 73, with: ue.procedure == "attach", clause: 5.5.1.2.5}
  - {id: 24.501/5.5.1.3.5/reject-11, message: REGISTRATION REJECT, cause: 11, with: ue.procedure == "update", clause: 5.5.1.3.5}
  - {id: 24.501/5.5.1.3.5/reject-73, message: REGISTRATION REJECT, cause: 73, with: ue.procedure == "update", clause: 5.5.1.3.5}
  - {id: 38.523-1/9.1.7.1/reject-11, message: SERVICE REJECT, cause: 11, with: true, clause: 5.6.1.5}
  - {id: 38.523-1/9.1.7.1/reject-73, message: SERVICE REJECT, cause: 73, with: true, clause: 5.6.1.5}
  - {id: 38.523-1/9.1.6.2.2/cause-11, message: DEREGISTRATION REQUEST, cause: 11, with: true, clause: 5.5.2.3.2}
rules:
  - id: released/${id}-stays-away
    title: "After ${message} #${cause}, make no request in that PLMN"
    clause: TS 24.501 ${clause}
    system: 5gs
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {never: ANY REQUEST, while: forbidden-plmn, where: cell.same_plmn}
    limits: In its home PLMN, a UE forbids only the TA, and only after a plain reject (5.3.20.2).

  - id: released/${id}-fresh-registration
    title: "After ${message} #${cause}, register next with the SUCI, ngKSI 7 and no last visited TAI"
    clause: TS 24.501 ${clause}
    system: 5gs
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then:
      - {next: REGISTRATION REQUEST, having: msg.fresh}
      - {next: SECURITY MODE COMPLETE, having: not msg.has_last_tai, until: REGISTRATION ACCEPT}
---
# Causes that forbid a tracking area and leave the UE registered.
version: 1
each:
  - {id: 24.501/5.5.1.3.5/reject-13, message: REGISTRATION REJECT, cause: 13, with: ue.procedure == "update", clause: 5.5.1.3.5}
  - {id: 24.501/5.5.1.3.5/reject-15, message: REGISTRATION REJECT, cause: 15, with: ue.procedure == "update", clause: 5.5.1.3.5}
  - {id: 38.523-1/9.1.7.1/reject-13, message: SERVICE REJECT, cause: 13, with: true, clause: 5.6.1.5}
  - {id: 38.523-1/9.1.7.1/reject-15, message: SERVICE REJECT, cause: 15, with: true, clause: 5.6.1.5}
rules:
  - id: released/${id}-stays-away
    title: "After ${message} #${cause}, make no request in that TA"
    clause: TS 24.501 ${clause}
    system: 5gs
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {never: ANY REQUEST, while: forbidden-ta, where: cell.same_ta}
---
# Causes that forbid a tracking area and deregister the UE.
version: 1
each:
  - {id: 38.523-1/9.1.5.1.11/reject-12, message: REGISTRATION REJECT, cause: 12, with: ue.procedure == "attach", clause: 5.5.1.2.5}
  - {id: 38.523-1/9.1.5.1.12/reject-13, message: REGISTRATION REJECT, cause: 13, with: ue.procedure == "attach", clause: 5.5.1.2.5}
  - {id: 38.523-1/9.1.5.1.13/reject-15, message: REGISTRATION REJECT, cause: 15, with: ue.procedure == "attach", clause: 5.5.1.2.5}
  - {id: 24.501/5.5.1.3.5/reject-12, message: REGISTRATION REJECT, cause: 12, with: ue.procedure == "update", clause: 5.5.1.3.5}
  - {id: 38.523-1/9.1.7.1/reject-12, message: SERVICE REJECT, cause: 12, with: true, clause: 5.6.1.5}
  - {id: 38.523-1/9.1.6.2.2/cause-12, message: DEREGISTRATION REQUEST, cause: 12, with: true, clause: 5.5.2.3.2}
  - {id: 38.523-1/9.1.6.2.2/cause-13, message: DEREGISTRATION REQUEST, cause: 13, with: true, clause: 5.5.2.3.2}
  - {id: 38.523-1/9.1.6.2.2/cause-15, message: DEREGISTRATION REQUEST, cause: 15, with: true, clause: 5.5.2.3.2}
rules:
  - id: released/${id}-stays-away
    title: "After ${message} #${cause}, make no request in that TA"
    clause: TS 24.501 ${clause}
    system: 5gs
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {never: ANY REQUEST, while: forbidden-ta, where: cell.same_ta}

  - id: released/${id}-fresh-registration
    title: "After ${message} #${cause}, register next with the SUCI, ngKSI 7 and no last visited TAI"
    clause: TS 24.501 ${clause}
    system: 5gs
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then:
      - {next: REGISTRATION REQUEST, having: msg.fresh}
      - {next: SECURITY MODE COMPLETE, having: not msg.has_last_tai, until: REGISTRATION ACCEPT}
---
# The network has dropped the UE, which keeps its identities.
version: 1
each:
  - {id: 38.523-1/9.1.5.2.8/reject-10, message: REGISTRATION REJECT, cause: 10, with: ue.procedure == "update", clause: 5.5.1.3.5}
  - {id: 38.523-1/9.1.7.1/reject-10, message: SERVICE REJECT, cause: 10, with: true, clause: 5.6.1.5}
rules:
  - id: released/${id}-registers
    title: "After ${message} #${cause}, start an initial registration with the 5G-GUTI"
    clause: TS 24.501 ${clause}
    system: 5gs
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then:
      follow: REGISTRATION REQUEST
      instead: SERVICE REQUEST
      having: [msg.type == "normal", msg.identity == "GUTI"]
---
# N1 mode is not allowed. It has no case of its own, and goes with the case that tests its clause.
version: 1
each:
  - {id: 38.523-1/9.1.5.1.6/reject-27, message: REGISTRATION REJECT, cause: 27, with: ue.procedure == "attach", clause: 5.5.1.2.5}
  - {id: 24.501/5.5.1.3.5/reject-27, message: REGISTRATION REJECT, cause: 27, with: ue.procedure == "update", clause: 5.5.1.3.5}
  - {id: 38.523-1/9.1.7.1/reject-27, message: SERVICE REJECT, cause: 27, with: true, clause: 5.6.1.5}
  - {id: 38.523-1/9.1.6.2.2/cause-27, message: DEREGISTRATION REQUEST, cause: 27, with: true, clause: 5.5.2.3.2}
rules:
  - id: released/${id}-leaves
    title: "After ${message} #${cause}, make no further 5GS request in that PLMN"
    clause: TS 24.501 ${clause}
    system: 5gs
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {never: ANY REQUEST, while: system-disabled, where: cell.same_plmn}
    limits: A UE that finds no other service may come back later.
---
# Registration, de-registration and the common procedures of 5GS.
version: 1
rules:
  - id: released/38.523-1/9.1.1.4/answers-authentication
    title: Answer AUTHENTICATION REQUEST
    clause: TS 24.501 5.4.1.3.3
    system: 5gs
    when: AUTHENTICATION REQUEST
    then: {follow: [AUTHENTICATION RESPONSE, AUTHENTICATION FAILURE], until: [ANY REQUEST, DEREGISTRATION REQUEST]}

  - id: released/38.523-1/9.1.1.6/refuses-non-5g-challenge
    title: Refuse a challenge whose separation bit is 0
    clause: TS 24.501 5.4.1.3.6
    system: 5gs
    when: {message: AUTHENTICATION REQUEST, if: 'not (msg.separation_bit ?? true)'}
    then: {follow: AUTHENTICATION FAILURE, instead: AUTHENTICATION RESPONSE, until: [ANY REQUEST, AUTHENTICATION REQUEST]}

  - id: released/38.523-1/9.1.2.1/completes-security-mode
    title: Complete a valid SECURITY MODE COMMAND, with the IMEISV if it is asked for
    clause: TS 24.501 5.4.2.3
    system: 5gs
    when: {message: SECURITY MODE COMMAND, if: '(msg.integrity != 0 and msg.replays_capabilities) ?? true'}
    then:
      follow: SECURITY MODE COMPLETE
      having: ((trigger.asks != "IMEISV") ?? true) or msg.identity == "IMEISV"
      until: [ANY REQUEST, DEREGISTRATION REQUEST, SECURITY MODE REJECT]

  - id: released/38.523-1/9.1.2.1/rejects-changed-capabilities
    title: Reject a SECURITY MODE COMMAND that replays other algorithms than the UE announced
    clause: TS 24.501 5.4.2.5
    system: 5gs
    with: ue.procedure in ["attach", "update"]
    when: {message: SECURITY MODE COMMAND, if: 'not (msg.replays_capabilities ?? true)'}
    then: {follow: SECURITY MODE REJECT, instead: SECURITY MODE COMPLETE, until: [ANY REQUEST, SECURITY MODE COMMAND]}

  - id: released/38.523-1/9.1.2.2/protects-request
    title: Protect a request that names a key set
    clause: TS 24.501 4.4.4.1, 4.4.6
    system: 5gs
    when: {message: ANY REQUEST, if: msg.ksi != 7 and known(msg.protected)}
    then: {having: msg.protected}

  - id: released/38.523-1/9.1.2.2/replays-request
    title: After a REGISTRATION REQUEST without a security context, send the whole of it in SECURITY MODE COMPLETE
    clause: TS 24.501 4.4.6
    system: 5gs
    with: ue.procedure == "attach" and ue.asked_without_key
    when: SECURITY MODE COMPLETE
    then: {having: msg.replays_request}

  - id: released/38.523-1/9.1.3.1/gives-identity
    title: Answer IDENTITY REQUEST with the identity that it asks for
    clause: TS 24.501 5.4.3.3
    system: 5gs
    when: IDENTITY REQUEST
    then: {follow: IDENTITY RESPONSE, having: msg.identity == trigger.asks or msg.identity == "none", until: [ANY REQUEST, DEREGISTRATION REQUEST, IDENTITY REQUEST]}

  - id: released/38.523-1/9.1.4.1/acknowledges-update
    title: Acknowledge a CONFIGURATION UPDATE COMMAND that asks for it
    clause: TS 24.501 5.4.4.3
    system: 5gs
    with: ue.procedure == "none"
    when: {message: CONFIGURATION UPDATE COMMAND, if: 'msg.asks_acknowledgement ?? false'}
    then: {follow: CONFIGURATION UPDATE COMPLETE, until: [ANY REQUEST, DEREGISTRATION REQUEST]}

  - id: released/38.523-1/9.1.5.1.1/registers-with-guti
    title: Register with the 5G-GUTI held
    clause: TS 24.501 5.5.1.2.2
    system: 5gs
    with: ue.has_guti
    when: {message: REGISTRATION REQUEST, if: msg.type == "normal"}
    then: {having: msg.guti == ue.guti or not cell.equivalent}
    limits: In another PLMN, a UE may hold a 5G-GUTI that this trace never showed.

  - id: released/38.523-1/9.1.5.1.1/last-visited-tai
    title: Register with the last visited registered TAI held, or none after it was deleted
    clause: TS 24.501 5.5.1.2.2, 5.5.1.3.2
    system: 5gs
    with: known(ue.has_last_tai)
    when: {message: [REGISTRATION REQUEST, SECURITY MODE COMPLETE], if: 'msg.whole_request and (ue.has_last_tai or msg.has_last_tai)'}
    then: {having: msg.last_tai_fits}
    limits: The request that is judged is the whole one, in a NAS message container.

  - id: released/38.523-1/9.1.5.1.1/completes-registration
    title: Answer a REGISTRATION ACCEPT that assigns a 5G-GUTI with REGISTRATION COMPLETE
    clause: TS 24.501 5.5.1.2.4, 5.5.1.3.4
    system: 5gs
    with: ue.procedure in ["attach", "update"]
    when: {message: REGISTRATION ACCEPT, if: 'msg.assigns_guti ?? false'}
    then: {follow: REGISTRATION COMPLETE, instead: SERVICE REQUEST, until: [DEREGISTRATION REQUEST, REGISTRATION REQUEST]}

  - id: released/38.523-1/9.1.5.1.5/waits-t3511
    title: After a failed registration, wait for T3511, and for T3510 too if there was no answer
    clause: TS 24.501 5.5.1.2.7, 5.5.1.3.7
    system: 5gs
    with: ue.failure != "none"
    when: REGISTRATION REQUEST
    then: {not_before: T3511}

  - id: released/38.523-1/9.1.5.1.5/waits-t3502
    title: After the fifth failed registration, wait for T3502
    clause: TS 24.501 5.5.1.2.7, 5.5.1.3.7
    system: 5gs
    with: ue.attempts >= 5
    when: REGISTRATION REQUEST
    then: {not_before: T3502}

  - id: released/38.523-1/9.1.5.2.1/updates-with-guti
    title: Update the registration with the 5G-GUTI and the key set held
    clause: TS 24.501 5.5.1.3.2
    system: 5gs
    with: ue.has_guti
    when: {message: REGISTRATION REQUEST, if: 'msg.type in ["mobility", "periodic"]'}
    then: {having: [msg.guti == ue.guti, '(msg.ksi == ue.ksi) ?? true']}

  - id: released/38.523-1/9.1.5.2.2/periodic-not-early
    title: Send no periodic update before T3512 ends
    clause: TS 24.501 5.3.7
    system: 5gs
    when: {message: REGISTRATION REQUEST, if: msg.type == "periodic"}
    then: {not_before: T3512}

  - id: released/38.523-1/9.1.6.1.1/deregisters-with-guti
    title: De-register with the 5G-GUTI held
    clause: TS 24.501 5.5.2.2.1
    system: 5gs
    with: ue.has_guti
    when: {message: DEREGISTRATION REQUEST, from: ue}
    then: {having: msg.guti == ue.guti}

  - id: released/38.523-1/9.1.6.1.2/repeats-deregistration
    title: Repeat an unanswered DEREGISTRATION REQUEST only when T3521 ends, and at most four times
    clause: TS 24.501 5.5.2.2.6
    system: 5gs
    with: ue.procedure == "detach" and ue.connected
    when: {message: DEREGISTRATION REQUEST, from: ue, if: 'not msg.switch_off and (cell.request_ta ?? true)'}
    then:
      - {not_before: T3521}
      - {having: ue.detach_sends < 5}

  - id: released/38.523-1/9.1.6.2.1/registers-again
    title: After the network's de-registration with "re-registration required", accept and register again
    clause: TS 24.501 5.5.2.3.2
    system: 5gs
    with: (ue.procedure != "detach") ?? true
    when: {message: DEREGISTRATION REQUEST, from: network, if: msg.type == "re-attach"}
    then:
      - {follow: DEREGISTRATION ACCEPT, until: ANY REQUEST}
      - {follow: REGISTRATION REQUEST, instead: SERVICE REQUEST, having: msg.type == "normal"}

  - id: released/38.523-1/9.1.7.1/service-identity
    title: Send SERVICE REQUEST with the 5G-S-TMSI and the key set held
    clause: TS 24.501 5.6.1.2
    system: 5gs
    with: ue.registered and ue.has_guti
    when: SERVICE REQUEST
    then: {having: [msg.own_tmsi, '(msg.ksi == ue.ksi) ?? true']}
---
version: 1
each:
  - {case: 9.1.1.5, if: not msg.has_eap, clause: 5.4.1.3.5}
  - {case: 9.1.1.2, if: msg.has_eap, clause: 5.4.1.2.2.11}
rules:
  - id: released/38.523-1/${case}/authentication-reject
    title: After AUTHENTICATION REJECT, make no request until a restart, and then register with the SUCI
    clause: TS 24.501 ${clause}
    system: 5gs
    when: {message: AUTHENTICATION REJECT, if: "${if}"}
    then:
      - {never: ANY REQUEST, while: usim-invalid}
      - {next: REGISTRATION REQUEST, having: msg.fresh}
    limits: A plain reject leaves a registration with the SUCI in another TA lawful.
---
# The network cannot tell who the UE is.
version: 1
each:
  - {id: 38.523-1/9.1.5.2.7/reject-9, message: REGISTRATION REJECT, cause: 9, with: ue.procedure == "update", clause: 5.5.1.3.5}
  - {id: 38.523-1/9.1.7.1/reject-9, message: SERVICE REJECT, cause: 9, with: true, clause: 5.6.1.5}
rules:
  - id: released/${id}-fresh-registration
    title: "After ${message} #${cause}, start an initial registration with the SUCI and ngKSI 7"
    clause: TS 24.501 ${clause}
    system: 5gs
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then:
      follow: REGISTRATION REQUEST
      instead: SERVICE REQUEST
      having: [msg.type == "normal", msg.fresh]
---
# Causes that make the USIM invalid. Those without a case of their own go with the case that tests their clause.
version: 1
each:
  - {id: 38.523-1/9.1.5.1.6/reject-3, message: REGISTRATION REJECT, cause: 3, with: ue.procedure == "attach", clause: 5.5.1.2.5}
  - {id: 38.523-1/9.1.5.1.6/reject-6, message: REGISTRATION REJECT, cause: 6, with: ue.procedure == "attach", clause: 5.5.1.2.5}
  - {id: 38.523-1/9.1.5.1.6/reject-7, message: REGISTRATION REJECT, cause: 7, with: ue.procedure == "attach", clause: 5.5.1.2.5}
  - {id: 24.501/5.5.1.3.5/reject-3, message: REGISTRATION REJECT, cause: 3, with: ue.procedure == "update", clause: 5.5.1.3.5}
  - {id: 24.501/5.5.1.3.5/reject-6, message: REGISTRATION REJECT, cause: 6, with: ue.procedure == "update", clause: 5.5.1.3.5}
  - {id: 24.501/5.5.1.3.5/reject-7, message: REGISTRATION REJECT, cause: 7, with: ue.procedure == "update", clause: 5.5.1.3.5}
  - {id: 38.523-1/9.1.7.1/reject-3, message: SERVICE REJECT, cause: 3, with: true, clause: 5.6.1.5}
  - {id: 38.523-1/9.1.7.1/reject-6, message: SERVICE REJECT, cause: 6, with: true, clause: 5.6.1.5}
  - {id: 38.523-1/9.1.7.1/reject-7, message: SERVICE REJECT, cause: 7, with: true, clause: 5.6.1.5}
  - {id: 38.523-1/9.1.6.2.2/cause-3, message: DEREGISTRATION REQUEST, cause: 3, with: true, clause: 5.5.2.3.2}
  - {id: 38.523-1/9.1.6.2.2/cause-6, message: DEREGISTRATION REQUEST, cause: 6, with: true, clause: 5.5.2.3.2}
  - {id: 38.523-1/9.1.6.2.2/cause-7, message: DEREGISTRATION REQUEST, cause: 7, with: true, clause: 5.5.2.3.2}
rules:
  - id: released/${id}-no-retry
    title: "After ${message} #${cause}, make no request until a restart"
    clause: TS 24.501 ${clause}
    system: 5gs
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {never: ANY REQUEST, while: usim-invalid}
    limits: A plain reject leaves a registration with the SUCI in another TA lawful (5.3.20.2).

  - id: released/${id}-fresh-registration
    title: "After ${message} #${cause}, register next with the SUCI, ngKSI 7 and no last visited TAI"
    clause: TS 24.501 ${clause}
    system: 5gs
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then:
      - {next: REGISTRATION REQUEST, having: msg.fresh}
      - {next: SECURITY MODE COMPLETE, having: not msg.has_last_tai, until: REGISTRATION ACCEPT}
---
# Congestion, with a usable T3346.
version: 1
each:
  - {id: 24.301/5.5.1.2.5/reject-22, message: ATTACH REJECT, cause: 22, with: true, clause: 5.5.1.2.5}
  - {id: 36.523-1/9.2.3.1.20a/reject-22, message: TAU REJECT, cause: 22, with: ue.lte_normal, clause: 5.5.3.2.5}
  - {id: 24.301/5.5.3.2.5/reject-22, message: TAU REJECT, cause: 22, with: ue.lte_combined, clause: 5.5.3.2.5}
  - {id: 24.301/5.6.1.5/reject-22, message: SERVICE REJECT, cause: 22, with: true, clause: 5.6.1.5}
rules:
  - id: released/${id}-waits
    title: "After ${message} #${cause}, make no request before T3346 ends"
    clause: TS 24.301 ${clause}
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {not_before: T3346, message: ANY REQUEST}
    limits: After a plain reject the UE picks T3346 at random, so an early request is inconclusive.
---
# The UE may not use this closed subscriber group.
version: 1
each:
  - {id: 36.523-1/9.2.1.1.18/reject-25, message: ATTACH REJECT, cause: 25, with: ue.lte_normal, clause: 5.5.1.2.5}
  - {id: 36.523-1/9.2.1.2.14/reject-25, message: ATTACH REJECT, cause: 25, with: ue.lte_combined, clause: 5.5.1.3.5}
  - {id: 24.301/5.5.2.3.2/detach-25, message: DETACH REQUEST, cause: 25, with: ue.lte, clause: 5.5.2.3.2}
rules:
  - id: released/${id}-stays-away
    title: "After ${message} #${cause}, make no request on that CSG"
    clause: TS 24.301 ${clause}
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {never: ANY REQUEST, while: removed-csg, where: cell.same_csg}
    limits: A restart does not lift the bar; manual CSG selection does.
---
# Causes that forbid a PLMN.
version: 1
each:
  - {id: 36.523-1/9.2.1.1.13/reject-11, message: ATTACH REJECT, cause: 11, with: ue.lte_normal, clause: 5.5.1.2.5}
  - {id: 36.523-1/9.2.1.2.9/reject-11, message: ATTACH REJECT, cause: 11, with: ue.lte_combined, clause: 5.5.1.3.5}
  - {id: 36.523-1/22.5.5/reject-11, message: ATTACH REJECT, cause: 11, with: ue.nb_iot, clause: 5.5.1.2.5}
  - {id: 36.523-1/9.2.1.1.16/reject-14, message: ATTACH REJECT, cause: 14, with: ue.lte_normal, clause: 5.5.1.2.5}
  - {id: 36.523-1/9.2.1.2.12/reject-14, message: ATTACH REJECT, cause: 14, with: ue.lte_combined, clause: 5.5.1.3.5}
  - {id: 24.301/5.5.1.2.5/reject-14, message: ATTACH REJECT, cause: 14, with: ue.nb_iot, clause: 5.5.1.2.5}
  - {id: 24.301/5.5.1.2.5/reject-35, message: ATTACH REJECT, cause: 35, with: true, clause: 5.5.1.2.5}
  - {id: 24.301/5.5.1.2.5/reject-36, message: ATTACH REJECT, cause: 36, with: true, clause: 5.5.1.2.5}
  - {id: 36.523-1/9.2.3.1.15/reject-11, message: TAU REJECT, cause: 11, with: ue.lte_normal, clause: 5.5.3.2.5}
  - {id: 36.523-1/9.2.3.2.11/reject-11, message: TAU REJECT, cause: 11, with: ue.lte_combined, clause: 5.5.3.3.5}
  - {id: 36.523-1/22.5.7a/reject-11, message: TAU REJECT, cause: 11, with: ue.nb_iot, clause: 5.5.3.2.5}
  - {id: 36.523-1/9.2.3.1.18/reject-14, message: TAU REJECT, cause: 14, with: ue.lte_normal, clause: 5.5.3.2.5}
  - {id: 36.523-1/9.2.3.2.14/reject-14, message: TAU REJECT, cause: 14, with: ue.lte_combined, clause: 5.5.3.3.5}
  - {id: 36.523-1/22.5.16/reject-14, message: TAU REJECT, cause: 14, with: ue.nb_iot, clause: 5.5.3.2.5}
  - {id: 24.301/5.5.3.2.5/reject-35, message: TAU REJECT, cause: 35, with: true, clause: 5.5.3.2.5}
  - {id: 24.301/5.5.3.2.5/reject-36, message: TAU REJECT, cause: 36, with: true, clause: 5.5.3.2.5}
  - {id: 24.301/5.6.1.5/reject-11, message: SERVICE REJECT, cause: 11, with: true, clause: 5.6.1.5}
  - {id: 24.301/5.6.1.5/reject-35, message: SERVICE REJECT, cause: 35, with: true, clause: 5.6.1.5}
  - {id: 24.301/5.6.1.5/reject-36, message: SERVICE REJECT, cause: 36, with: true, clause: 5.6.1.5}
  - {id: 24.301/5.5.2.3.2/detach-11, message: DETACH REQUEST, cause: 11, with: true, clause: 5.5.2.3.2}
  - {id: 24.301/5.5.2.3.2/detach-14, message: DETACH REQUEST, cause: 14, with: true, clause: 5.5.2.3.2}
  - {id: 24.301/5.5.2.3.2/detach-36, message: DETACH REQUEST, cause: 36, with: true, clause: 5.5.2.3.2}
rules:
  - id: released/${id}-stays-away
    title: "After ${message} #${cause}, make no request in that PLMN"
    clause: TS 24.301 ${clause}
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {never: ANY REQUEST, while: forbidden-plmn, where: cell.same_plmn}
    limits: "A UE never forbids its home PLMN. Manual selection lifts the bar; a restart does so only for #14."

  - id: released/${id}-fresh-attach
    title: "After ${message} #${cause}, make the next attach with the IMSI, KSI 7 and no last visited TAI"
    clause: TS 24.301 ${clause}
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {next: ATTACH REQUEST, having: msg.fresh}
---
# Causes that forbid a tracking area and leave the UE registered.
version: 1
each:
  - {id: 36.523-1/9.2.3.1.17/reject-13, message: TAU REJECT, cause: 13, with: ue.lte_normal, clause: 5.5.3.2.5}
  - {id: 36.523-1/9.2.3.2.13/reject-13, message: TAU REJECT, cause: 13, with: ue.lte_combined, clause: 5.5.3.3.5}
  - {id: 36.523-1/9.2.3.2.15/reject-15, message: TAU REJECT, cause: 15, with: ue.lte_combined, clause: 5.5.3.3.5}
  - {id: 24.301/5.6.1.5/reject-13, message: SERVICE REJECT, cause: 13, with: true, clause: 5.6.1.5}
  - {id: 24.301/5.6.1.5/reject-15, message: SERVICE REJECT, cause: 15, with: true, clause: 5.6.1.5}
rules:
  - id: released/${id}-stays-away
    title: "After ${message} #${cause}, make no request in that TA"
    clause: TS 24.301 ${clause}
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {never: ANY REQUEST, while: forbidden-ta, where: cell.same_ta}

  - id: released/${id}-updates-elsewhere
    title: "After ${message} #${cause}, update with the same GUTI in an allowed TA"
    clause: TS 24.301 ${clause}
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then:
      follow: TAU REQUEST
      instead: ATTACH REQUEST
      where: (not cell.same_ta and not cell.forbidden) ?? false
      if: cell.same_plmn or msg.identity == "GUTI"
      due: cell.same_plmn and not cell.listed
      having:
        - msg.guti == ue.guti
        - msg.type == "combined-imsi-attach" or not trigger.rejects_combined
    limits: After a combined update is rejected, the next must be one with IMSI attach.
---
# Causes that forbid a tracking area and deregister the UE.
version: 1
each:
  - {id: 36.523-1/9.2.1.1.14/reject-12, message: ATTACH REJECT, cause: 12, with: ue.lte_normal, clause: 5.5.1.2.5}
  - {id: 36.523-1/9.2.1.2.10/reject-12, message: ATTACH REJECT, cause: 12, with: ue.lte_combined, clause: 5.5.1.3.5}
  - {id: 36.523-1/22.5.14/reject-12, message: ATTACH REJECT, cause: 12, with: ue.nb_iot, clause: 5.5.1.2.5}
  - {id: 36.523-1/9.2.1.1.15/reject-13, message: ATTACH REJECT, cause: 13, with: ue.lte_normal, clause: 5.5.1.2.5}
  - {id: 36.523-1/9.2.1.2.11/reject-13, message: ATTACH REJECT, cause: 13, with: ue.lte_combined, clause: 5.5.1.3.5}
  - {id: 36.523-1/22.5.14/reject-13, message: ATTACH REJECT, cause: 13, with: ue.nb_iot, clause: 5.5.1.2.5}
  - {id: 36.523-1/9.2.1.2.13/reject-15, message: ATTACH REJECT, cause: 15, with: ue.lte_combined, clause: 5.5.1.3.5}
  - {id: 36.523-1/22.5.14/reject-15, message: ATTACH REJECT, cause: 15, with: ue.nb_iot, clause: 5.5.1.2.5}
  - {id: 36.523-1/9.2.3.1.16/reject-12, message: TAU REJECT, cause: 12, with: ue.lte_normal, clause: 5.5.3.2.5}
  - {id: 24.301/5.6.1.5/reject-12, message: SERVICE REJECT, cause: 12, with: true, clause: 5.6.1.5}
  - {id: 24.301/5.5.2.3.2/detach-12, message: DETACH REQUEST, cause: 12, with: true, clause: 5.5.2.3.2}
  - {id: 24.301/5.5.2.3.2/detach-13, message: DETACH REQUEST, cause: 13, with: true, clause: 5.5.2.3.2}
  - {id: 24.301/5.5.2.3.2/detach-15, message: DETACH REQUEST, cause: 15, with: true, clause: 5.5.2.3.2}
rules:
  - id: released/${id}-stays-away
    title: "After ${message} #${cause}, make no request in that TA"
    clause: TS 24.301 ${clause}
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {never: ANY REQUEST, while: forbidden-ta, where: cell.same_ta}

  - id: released/${id}-fresh-attach
    title: "After ${message} #${cause}, make the next attach with the IMSI, KSI 7 and no last visited TAI"
    clause: TS 24.301 ${clause}
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {next: ATTACH REQUEST, having: msg.fresh}

  - id: released/${id}-moves-on
    title: "After ${message} #${cause}, attach once the best cell is in an allowed TA of the PLMN"
    clause: TS 24.301 ${clause}
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then:
      follow: ATTACH REQUEST
      instead: [TAU REQUEST, ANY SERVICE REQUEST]
      where: (not cell.same_ta and not cell.forbidden) ?? false
      due: cell.best and cell.same_plmn
---
# The network has dropped the UE, which keeps its identities.
version: 1
each:
  - {id: 36.523-1/9.2.3.1.14/reject-10, message: TAU REJECT, cause: 10, with: ue.lte_normal, clause: 5.5.3.2.5}
  - {id: 36.523-1/9.2.3.2.10/reject-10, message: TAU REJECT, cause: 10, with: ue.lte_combined, clause: 5.5.3.3.5}
  - {id: 36.523-1/22.5.7a/reject-10, message: TAU REJECT, cause: 10, with: ue.nb_iot, clause: 5.5.3.2.5}
  - {id: 24.301/5.5.3.2.5/reject-40, message: TAU REJECT, cause: 40, with: ue.nb_iot, clause: 5.5.3.2.5}
  - {id: 36.523-1/9.3.1.7a/reject-10, message: SERVICE REJECT, cause: 10, with: ue.lte, clause: 5.6.1.5}
  - {id: 36.523-1/22.5.9/reject-10, message: SERVICE REJECT, cause: 10, with: ue.nb_iot, clause: 5.6.1.5}
  - {id: 24.301/5.6.1.5/reject-40, message: SERVICE REJECT, cause: 40, with: true, clause: 5.6.1.5}
rules:
  - id: released/${id}-attaches
    title: "After ${message} #${cause}, attach with the same GUTI"
    clause: TS 24.301 ${clause}
    with: (${with}) and not ((ue.procedure_type in ["mo-csfb", "mt-csfb"]) ?? false)
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then:
      follow: ATTACH REQUEST
      instead: [TAU REQUEST, ANY SERVICE REQUEST]
      having: ((msg.guti == ue.guti) ?? (msg.identity == "GUTI")) or (msg.identity == "IMSI" and not (cell.equivalent ?? (cell.same_plmn and ue.lte)))
    limits: A UE that asked for CS fallback goes to GERAN or UTRAN instead, and is not judged.
---
# The satellite PLMN may not operate where the UE is.
version: 1
each:
  - {id: 36.523-1/22.5.23/reject-78, message: ATTACH REJECT, cause: 78, with: ue.nb_iot, clause: 5.5.1.2.5}
  - {id: 24.301/5.5.1.2.5/reject-78, message: ATTACH REJECT, cause: 78, with: ue.lte, clause: 5.5.1.2.5}
  - {id: 24.301/5.5.3.2.5/reject-78, message: TAU REJECT, cause: 78, with: true, clause: 5.5.3.2.5}
  - {id: 24.301/5.6.1.5/reject-78, message: SERVICE REJECT, cause: 78, with: true, clause: 5.6.1.5}
  - {id: 24.301/5.5.2.3.2/detach-78, message: DETACH REQUEST, cause: 78, with: true, clause: 5.5.2.3.2}
rules:
  - id: released/${id}-waits
    title: "After ${message} #${cause}, make no request in that PLMN before the lower bound timer ends"
    clause: TS 24.301 ${clause}
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {not_before: location-timer, message: ANY REQUEST}
    limits: Only a reject with that timer is known to come from a satellite cell. The UE is taken not to have moved far.

  - id: released/${id}-fresh-attach
    title: "After ${message} #${cause}, make the next attach with the IMSI, KSI 7 and no last visited TAI"
    clause: TS 24.301 ${clause}
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {next: ATTACH REQUEST, having: msg.fresh}
---
# The network sends the UE to the 5G core.
version: 1
each:
  - {id: 24.301/5.5.1.2.5/reject-31, message: ATTACH REJECT, cause: 31, with: true, clause: 5.5.1.2.5}
  - {id: 24.301/5.5.3.2.5/reject-31, message: TAU REJECT, cause: 31, with: true, clause: 5.5.3.2.5}
  - {id: 24.301/5.6.1.5/reject-31, message: SERVICE REJECT, cause: 31, with: true, clause: 5.6.1.5}
rules:
  - id: released/${id}-leaves
    title: "After ${message} #${cause}, make no further EPS request"
    clause: TS 24.301 ${clause}
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {never: ANY REQUEST, while: system-disabled}
    limits: Only for a UE that announced CIoT optimisations and N1 mode. One that finds no 5G service may come back later.
---
# Severe network failure. How long the UE avoids the PLMN is its own choice.
version: 1
each:
  - {id: 24.301/5.5.1.2.5/reject-42, message: ATTACH REJECT, cause: 42, with: true, clause: 5.5.1.2.5}
  - {id: 24.301/5.5.3.2.5/reject-42, message: TAU REJECT, cause: 42, with: true, clause: 5.5.3.2.5}
  - {id: 24.301/5.6.1.5/reject-42, message: SERVICE REJECT, cause: 42, with: true, clause: 5.6.1.5}
rules:
  - id: released/${id}-fresh-attach
    title: "After ${message} #${cause}, make the next attach with the IMSI, KSI 7 and no last visited TAI"
    clause: TS 24.301 ${clause}
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {next: ATTACH REQUEST, having: msg.fresh}
---
# The network cannot tell who the UE is.
version: 1
each:
  - {id: 36.523-1/9.2.3.1.13/reject-9, message: TAU REJECT, cause: 9, with: ue.lte_normal, clause: 5.5.3.2.5}
  - {id: 36.523-1/9.2.3.2.9/reject-9, message: TAU REJECT, cause: 9, with: ue.lte_combined, clause: 5.5.3.3.5}
  - {id: 36.523-1/22.5.7a/reject-9, message: TAU REJECT, cause: 9, with: ue.nb_iot, clause: 5.5.3.2.5}
  - {id: 36.523-1/9.3.1.7/reject-9, message: SERVICE REJECT, cause: 9, with: ue.lte, clause: 5.6.1.5}
  - {id: 36.523-1/22.5.9/reject-9, message: SERVICE REJECT, cause: 9, with: ue.nb_iot, clause: 5.6.1.5}
rules:
  - id: released/${id}-fresh-attach
    title: "After ${message} #${cause}, attach with the IMSI, KSI 7 and no last visited TAI"
    clause: TS 24.301 ${clause}
    with: (${with}) and not ((ue.procedure_type in ["mo-csfb", "mt-csfb"]) ?? false)
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then:
      follow: ATTACH REQUEST
      instead: [TAU REQUEST, ANY SERVICE REQUEST]
      having: msg.fresh
    limits: A UE that asked for CS fallback goes to GERAN or UTRAN instead, and is not judged.
---
# Causes that make the USIM invalid.
version: 1
each:
  - {id: 36.523-1/9.2.1.2.5/reject-3, message: ATTACH REJECT, cause: 3, with: ue.lte_combined, clause: 5.5.1.3.5}
  - {id: 36.523-1/22.5.4/reject-3, message: ATTACH REJECT, cause: 3, with: ue.nb_iot, clause: 5.5.1.2.5}
  - {id: 36.523-1/9.2.1.2.6/reject-6, message: ATTACH REJECT, cause: 6, with: ue.lte_combined, clause: 5.5.1.3.5}
  - {id: 36.523-1/22.5.4/reject-6, message: ATTACH REJECT, cause: 6, with: ue.nb_iot, clause: 5.5.1.2.5}
  - {id: 36.523-1/9.2.1.1.12/reject-7, message: ATTACH REJECT, cause: 7, with: ue.lte_normal, clause: 5.5.1.2.5}
  - {id: 36.523-1/9.2.1.2.8/reject-7, message: ATTACH REJECT, cause: 7, with: ue.lte_combined, clause: 5.5.1.3.5}
  - {id: 36.523-1/22.5.6/reject-7, message: ATTACH REJECT, cause: 7, with: ue.nb_iot, clause: 5.5.1.2.5}
  - {id: 36.523-1/9.2.1.1.11/reject-8, message: ATTACH REJECT, cause: 8, with: ue.lte_normal, clause: 5.5.1.2.5}
  - {id: 36.523-1/9.2.1.2.7/reject-8, message: ATTACH REJECT, cause: 8, with: ue.lte_combined, clause: 5.5.1.3.5}
  - {id: 24.301/5.5.1.2.5/reject-8, message: ATTACH REJECT, cause: 8, with: ue.nb_iot, clause: 5.5.1.2.5}
  - {id: 36.523-1/9.2.3.1.10/reject-3, message: TAU REJECT, cause: 3, with: ue.lte_normal, clause: 5.5.3.2.5}
  - {id: 36.523-1/9.2.3.2.5/reject-3, message: TAU REJECT, cause: 3, with: ue.lte_combined, clause: 5.5.3.3.5}
  - {id: 36.523-1/22.5.7a/reject-3, message: TAU REJECT, cause: 3, with: ue.nb_iot, clause: 5.5.3.2.5}
  - {id: 36.523-1/9.2.3.1.11/reject-6, message: TAU REJECT, cause: 6, with: ue.lte_normal, clause: 5.5.3.2.5}
  - {id: 36.523-1/9.2.3.2.6/reject-6, message: TAU REJECT, cause: 6, with: ue.lte_combined, clause: 5.5.3.3.5}
  - {id: 36.523-1/22.5.7a/reject-6, message: TAU REJECT, cause: 6, with: ue.nb_iot, clause: 5.5.3.2.5}
  - {id: 36.523-1/9.2.3.1.12/reject-7, message: TAU REJECT, cause: 7, with: ue.lte_normal, clause: 5.5.3.2.5}
  - {id: 36.523-1/9.2.3.2.8/reject-7, message: TAU REJECT, cause: 7, with: ue.lte_combined, clause: 5.5.3.3.5}
  - {id: 36.523-1/22.5.16/reject-7, message: TAU REJECT, cause: 7, with: ue.nb_iot, clause: 5.5.3.2.5}
  - {id: 36.523-1/9.2.3.2.7/reject-8, message: TAU REJECT, cause: 8, with: ue.lte_combined, clause: 5.5.3.3.5}
  - {id: 24.301/5.5.3.2.5/reject-8, message: TAU REJECT, cause: 8, with: ue.lte_normal or ue.nb_iot, clause: 5.5.3.2.5}
  - {id: 36.523-1/9.3.1.4/reject-3, message: SERVICE REJECT, cause: 3, with: ue.lte, clause: 5.6.1.5}
  - {id: 36.523-1/22.5.9/reject-3, message: SERVICE REJECT, cause: 3, with: ue.nb_iot, clause: 5.6.1.5}
  - {id: 36.523-1/9.3.1.5/reject-6, message: SERVICE REJECT, cause: 6, with: ue.lte, clause: 5.6.1.5}
  - {id: 36.523-1/22.5.9/reject-6, message: SERVICE REJECT, cause: 6, with: ue.nb_iot, clause: 5.6.1.5}
  - {id: 36.523-1/9.3.1.6/reject-7, message: SERVICE REJECT, cause: 7, with: ue.lte, clause: 5.6.1.5}
  - {id: 36.523-1/22.5.9/reject-7, message: SERVICE REJECT, cause: 7, with: ue.nb_iot, clause: 5.6.1.5}
  - {id: 24.301/5.6.1.5/reject-8, message: SERVICE REJECT, cause: 8, with: true, clause: 5.6.1.5}
  - {id: 24.301/5.5.2.3.2/detach-3, message: DETACH REQUEST, cause: 3, with: true, clause: 5.5.2.3.2}
  - {id: 24.301/5.5.2.3.2/detach-6, message: DETACH REQUEST, cause: 6, with: true, clause: 5.5.2.3.2}
  - {id: 24.301/5.5.2.3.2/detach-7, message: DETACH REQUEST, cause: 7, with: true, clause: 5.5.2.3.2}
  - {id: 24.301/5.5.2.3.2/detach-8, message: DETACH REQUEST, cause: 8, with: true, clause: 5.5.2.3.2}
rules:
  - id: released/${id}-no-retry
    title: "After ${message} #${cause}, make no request until a restart"
    clause: TS 24.301 ${clause}
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {never: ANY REQUEST, while: usim-invalid}
    limits: From Release 13, a plain reject leaves an attach with the IMSI in another TA lawful (5.3.7b).

  - id: released/${id}-fresh-attach
    title: "After ${message} #${cause}, make the next attach with the IMSI, KSI 7 and no last visited TAI"
    clause: TS 24.301 ${clause}
    with: ${with}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {next: ATTACH REQUEST, having: msg.fresh}
---
# What an ATTACH REQUEST must hold.
version: 1
each:
  - {guti: 9.2.1.1.1, tai: 9.2.1.1.1a, with: ue.lte_normal}
  - {guti: 9.2.1.2.1, tai: 9.2.1.2.1, with: ue.lte_combined}
  - {guti: 22.5.13, tai: 22.5.13, with: ue.nb_iot}
rules:
  - id: released/36.523-1/${guti}/attaches-with-guti
    title: Attach with the GUTI held, and with its key set or none
    clause: TS 24.301 5.5.1.2.2
    with: ${with} and ue.has_guti
    when: {message: ATTACH REQUEST, if: not msg.emergency}
    then:
      having:
        - msg.guti == ue.guti or (msg.identity == "IMSI" and not cell.equivalent)
        - not ue.nb_iot or (cell.equivalent ?? true) or msg.identity == "IMSI"
        - msg.ksi == 7 or ((msg.ksi == ue.ksi) ?? true)
    limits: In a new PLMN, a UE on NB-IoT or configured for AttachWithIMSI gives its IMSI. A UE that lost power may have no valid key set.

  - id: released/36.523-1/${tai}/last-visited-tai
    title: Attach with the last visited registered TAI held
    clause: TS 24.301 5.5.1.2.2, 8.2.4.4
    with: ${with} and ue.has_last_tai
    when: {message: ATTACH REQUEST, if: msg.identity == "GUTI"}
    then: {having: msg.last_tai_fits}
    limits: An idle UE moves unseen within its TAI list, so any member passes.
---
# An accept must be completed.
version: 1
each:
  - {case: 9.2.1.1.1, with: 'ue.lte_normal and not (ue.asked_with_imsi ?? false)'}
  - {case: 9.2.1.1.2, with: ue.lte_normal and ue.asked_with_imsi}
  - {case: 9.2.1.2.1, with: ue.lte_combined}
  - {case: 22.5.13, with: ue.nb_iot}
rules:
  - id: released/36.523-1/${case}/completes-attach
    title: Answer ATTACH ACCEPT with ATTACH COMPLETE
    clause: TS 24.301 5.5.1.2.4
    with: ${with} and ue.procedure == "attach"
    when: ATTACH ACCEPT
    then: {follow: ATTACH COMPLETE, instead: [ANY SERVICE REQUEST, PDN CONNECTIVITY REQUEST], until: [DETACH REQUEST, ATTACH REQUEST, TAU REQUEST]}
    limits: A UE that cannot use the default bearer detaches instead.
---
# Identification, security mode and authentication.
version: 1
each:
  - {identity: 9.1.4.2, accepted: 9.1.3.1, mismatch: 9.1.3.2, unprotected: 9.1.3.3, rejected: 9.1.2.3, synch: 9.1.2.5, foreign: 9.1.2.7, with: ue.lte}
  - {identity: 22.5.2, accepted: 22.5.2, mismatch: 22.5.2, unprotected: 22.5.2, rejected: 22.5.1, synch: 22.5.1, foreign: 22.5.1, with: ue.nb_iot}
rules:
  - id: released/36.523-1/${identity}/gives-equipment-identity
    title: Answer IDENTITY REQUEST with the IMEI or IMEISV that it asks for
    clause: TS 24.301 5.4.4.3
    with: ${with}
    when: {message: IDENTITY REQUEST, if: '(msg.asks in ["IMEI", "IMEISV"]) ?? false'}
    then: {follow: IDENTITY RESPONSE, having: msg.identity == trigger.asks, until: &over [ANY REQUEST, DETACH REQUEST, IDENTITY REQUEST]}

  - id: released/36.523-1/${accepted}/completes-security-mode
    title: Complete a valid SECURITY MODE COMMAND under protection, with the IMEISV if it is asked for
    clause: TS 24.301 5.4.3.3
    with: ${with}
    when: {message: SECURITY MODE COMMAND, if: '(msg.integrity != 0 and msg.replays_capabilities) ?? true'}
    then:
      follow: SECURITY MODE COMPLETE
      having:
        - msg.protected ?? true
        - ((trigger.asks != "IMEISV") ?? true) or msg.identity == "IMEISV"
      until: [ANY REQUEST, DETACH REQUEST, SECURITY MODE REJECT]
    limits: A reject is inconclusive, since the command's MAC may have been wrong.

  - id: released/36.523-1/${mismatch}/rejects-changed-capabilities
    title: Reject a SECURITY MODE COMMAND that replays other algorithms than the UE announced
    clause: TS 24.301 5.4.3.5
    with: ${with} and ue.procedure in ["attach", "update"]
    when: {message: SECURITY MODE COMMAND, if: 'not (msg.replays_capabilities ?? true)'}
    then: &refuses {follow: SECURITY MODE REJECT, instead: SECURITY MODE COMPLETE, until: [ANY REQUEST, SECURITY MODE COMMAND]}

  - id: released/36.523-1/${unprotected}/rejects-null-integrity
    title: Reject EIA0 outside emergency service
    clause: TS 24.301 5.4.3.3, 5.4.3.5
    with: ${with} and ue.procedure == "attach" and not ue.emergency
    when: {message: SECURITY MODE COMMAND, if: '(msg.integrity == 0) ?? false'}
    then: *refuses

  - id: released/36.523-1/${rejected}/authentication-reject-no-retry
    title: After AUTHENTICATION REJECT, make no request until a restart
    clause: TS 24.301 5.4.2.5
    with: ${with}
    when: AUTHENTICATION REJECT
    then: {never: ANY REQUEST, while: usim-invalid}
    limits: From Release 13, a plain reject leaves an attach with the IMSI in another TA lawful.

  - id: released/36.523-1/${rejected}/authentication-reject-fresh-attach
    title: After AUTHENTICATION REJECT, make the next attach with the IMSI, KSI 7 and no last visited TAI
    clause: TS 24.301 5.4.2.5
    with: ${with}
    when: AUTHENTICATION REJECT
    then: {next: ATTACH REQUEST, having: msg.fresh}

  - id: released/36.523-1/${synch}/synch-failure-has-auts
    title: Send the AUTS with a synch failure
    clause: TS 24.301 5.4.2.6, 8.2.5.2
    with: ${with}
    when: {message: AUTHENTICATION FAILURE, cause: 21}
    then: {having: msg.has_auts}

  - id: released/36.523-1/${foreign}/refuses-non-eps-challenge
    title: Refuse a challenge whose separation bit is 0
    clause: TS 24.301 5.4.2.6
    with: ${with}
    when: {message: AUTHENTICATION REQUEST, if: 'not (msg.separation_bit ?? true)'}
    then: {follow: AUTHENTICATION FAILURE, instead: AUTHENTICATION RESPONSE, until: [ANY REQUEST, AUTHENTICATION REQUEST]}
---
version: 1
rules:
  - id: released/24.301/5.4.4.3/gives-imsi
    title: Answer IDENTITY REQUEST with the IMSI
    clause: TS 24.301 5.4.4.3
    when: {message: IDENTITY REQUEST, if: '(msg.asks == "IMSI") ?? false'}
    then: {follow: IDENTITY RESPONSE, having: 'msg.identity in ["IMSI", "none"]', until: [ANY REQUEST, DETACH REQUEST, IDENTITY REQUEST]}

  - id: released/24.301/5.4.2.3/answers-authentication
    title: Answer AUTHENTICATION REQUEST
    clause: TS 24.301 5.4.2.3
    when: AUTHENTICATION REQUEST
    then: {follow: [AUTHENTICATION RESPONSE, AUTHENTICATION FAILURE], until: [ANY REQUEST, DETACH REQUEST]}

  - id: released/24.301/5.4.1.3/completes-reallocation
    title: Answer GUTI REALLOCATION COMMAND
    clause: TS 24.301 5.4.1.3
    when: GUTI REALLOCATION COMMAND
    then: {follow: GUTI REALLOCATION COMPLETE, instead: SERVICE REQUEST, until: [DETACH REQUEST, ATTACH REQUEST, TAU REQUEST]}

  - id: released/24.301/4.4.2.3/protects-request
    title: Protect a request that names a key set
    clause: TS 24.301 4.4.2.3, 4.4.4.1
    when: {message: [ATTACH REQUEST, TAU REQUEST], if: 'msg.ksi != 7 and known(msg.protected)'}
    then: {having: msg.protected}
---
# The UE's own detach.
version: 1
each:
  - {id: 9.2.2.1.1/switch-off, with: ue.lte and ue.procedure == "none", if: msg.switch_off}
  - {id: 9.2.2.1.3/normal-detach, with: ue.lte and ue.procedure == "none", if: not msg.switch_off}
  - {id: 9.2.1.1.25/detach-during-attach, with: ue.lte and ue.procedure == "attach", if: true}
  - {id: 9.3.1.16/detach-during-service, with: ue.lte and ue.procedure == "service", if: true}
  - {id: 22.5.4/detach, with: ue.nb_iot, if: true}
rules:
  - id: released/36.523-1/${id}-identity
    title: Detach with the GUTI and the key set held
    clause: TS 24.301 5.5.2.2.1
    with: ${with} and ue.has_guti
    when: {message: DETACH REQUEST, from: ue, if: "${if}"}
    then: {having: [msg.guti == ue.guti, 'msg.ksi == 7 or ((msg.ksi == ue.ksi) ?? true)']}
---
version: 1
each:
  - {case: 9.2.2.1.6, with: ue.lte}
  - {case: 22.5.3, with: ue.nb_iot}
rules:
  - id: released/36.523-1/${case}/repeats-detach
    title: Repeat an unanswered DETACH REQUEST only when T3421 ends, and at most four times
    clause: TS 24.301 5.5.2.2.4
    with: ${with} and ue.procedure == "detach" and ue.connected
    when: {message: DETACH REQUEST, from: ue, if: 'not msg.switch_off and (cell.request_ta ?? true)'}
    then:
      - {not_before: T3421}
      - {having: ue.detach_sends < 5}
---
version: 1
rules:
  - id: released/36.523-1/9.2.2.1.8/ignores-reallocation
    title: During a detach, ignore GUTI REALLOCATION COMMAND
    clause: TS 24.301 5.5.2.2.4
    with: ue.lte and ue.procedure == "detach"
    when: {message: GUTI REALLOCATION COMMAND, if: msg.discarded}
    then: {never: GUTI REALLOCATION COMPLETE, within: 5s, until: ANY REQUEST}

  - id: released/36.523-1/9.2.2.1.9/updates-first
    title: On entering a TA outside the TAI list during a detach, drop the detach and update
    clause: TS 24.301 5.5.2.2.4
    with: ue.lte and ue.procedure == "detach" and ue.procedure_type != "imsi-detach" and not cell.listed
    when: HANDOVER
    then: {follow: TAU REQUEST, instead: DETACH REQUEST, if: not msg.switch_off, due: ue.procedure == "detach", until: [DETACH ACCEPT, ATTACH REQUEST]}

  - id: released/36.523-1/9.2.2.1.9/detaches-again
    title: After the update that cut a detach short is accepted, detach again
    clause: TS 24.301 5.5.2.2.4
    with: ue.lte and ue.detach_interrupted
    when: TAU ACCEPT
    then: {follow: DETACH REQUEST, instead: [ANY SERVICE REQUEST, PDN CONNECTIVITY REQUEST]}

  - id: released/36.523-1/9.2.2.2.2/imsi-detach
    title: After the network's IMSI detach, send a combined update with IMSI attach
    clause: TS 24.301 5.5.2.3.2
    with: ue.lte and ue.combined and ue.procedure != "detach"
    when: {message: DETACH REQUEST, from: network, if: msg.type == "imsi-detach"}
    then: {follow: TAU REQUEST, having: msg.type == "combined-imsi-attach", until: [DETACH REQUEST, ATTACH REQUEST]}

  - id: released/36.523-1/9.2.2.2.14/no-cause
    title: After a network detach without a cause that has an effect, wait for T3402 and attach with the IMSI
    clause: TS 24.301 5.5.2.3.4
    with: ue.procedure != "detach"
    when: {message: DETACH REQUEST, from: network, if: msg.type == "no-re-attach" and msg.cause != 2 and not msg.cause_applies}
    then:
      - {not_before: T3402, message: ATTACH REQUEST}
      - {next: ATTACH REQUEST, having: msg.fresh}
---
# The network's detach, alone and in collision with the UE's procedures.
version: 1
each:
  - {case: 9.2.2.2.1, with: ue.lte and ue.procedure == "none", aborts: false}
  - {case: 9.2.1.1.26, with: ue.lte and ue.procedure == "attach", aborts: true}
  - {case: 9.2.3.1.28, with: ue.lte and ue.procedure == "update", aborts: true}
  - {case: 9.3.1.17, with: ue.lte and ue.procedure == "service", aborts: false}
  - {case: 9.2.2.1.7, with: ue.lte and ue.procedure == "detach", aborts: false}
  - {case: 22.5.3, with: ue.nb_iot, aborts: false}
rules:
  - id: released/36.523-1/${case}/accepts-detach
    title: Answer the network's DETACH REQUEST with DETACH ACCEPT
    clause: TS 24.301 5.5.2.3.2
    with: ${with}
    when: {message: DETACH REQUEST, from: network, if: msg.type != "imsi-detach" and msg.cause != 2}
    then:
      follow: DETACH ACCEPT
      instead: [ATTACH COMPLETE, TAU COMPLETE]
      if: msg.name == "DETACH ACCEPT" or ${aborts}
      until: ANY REQUEST
---
version: 1
each:
  - {case: 9.2.2.2.1, with: ue.lte}
  - {case: 22.5.3, with: ue.nb_iot}
rules:
  - id: released/36.523-1/${case}/re-attaches
    title: After a network detach with "re-attach required", attach with the same GUTI
    clause: TS 24.301 5.5.2.3.2
    with: ${with} and ((ue.procedure != "detach") ?? true)
    when: {message: DETACH REQUEST, from: network, if: msg.type == "re-attach"}
    then:
      follow: ATTACH REQUEST
      instead: [TAU REQUEST, ANY SERVICE REQUEST]
      having: msg.guti == ue.guti or (msg.identity == "IMSI" and not cell.same_plmn)
---
# A combined request that is accepted for EPS only, with a cause that ends combined procedures.
version: 1
each:
  - {case: 9.2.1.2.2, accept: ATTACH ACCEPT, cause: 2, where: true, clause: 5.5.1.3.4.3}
  - {case: 9.2.1.2.4, accept: ATTACH ACCEPT, cause: 18, where: cell.same_plmn, clause: 5.5.1.3.4.3}
  - {case: 9.2.3.2.2, accept: TAU ACCEPT, cause: 2, where: true, clause: 5.5.3.3.4.3}
  - {case: 9.2.3.2.4, accept: TAU ACCEPT, cause: 18, where: cell.same_plmn, clause: 5.5.3.3.4.3}
rules:
  - id: released/36.523-1/${case}/no-combined-update
    title: "After ${accept} for EPS only with #${cause}, send no combined update"
    clause: TS 24.301 ${clause}
    with: ue.lte_combined
    when: {message: "${accept}", cause: "${cause}", if: msg.type == "normal"}
    then:
      next: TAU REQUEST
      where: ${where}
      having: msg.type in ["normal", "periodic"]
      until: [RESTART, ATTACH REQUEST]
---
# And with a cause that orders a retry.
version: 1
each:
  - {id: 9.2.1.2.3/cause-16, accept: ATTACH ACCEPT, cause: 16, timer: T3411, clause: 5.5.1.3.4.3}
  - {id: 9.2.1.2.3/cause-17, accept: ATTACH ACCEPT, cause: 17, timer: T3411, clause: 5.5.1.3.4.3}
  - {id: 9.2.1.2.4a/cause-22, accept: ATTACH ACCEPT, cause: 22, timer: T3402, clause: 5.5.1.3.4.3}
  - {id: 9.2.3.2.3/cause-16, accept: TAU ACCEPT, cause: 16, timer: T3411, clause: 5.5.3.3.4.3}
  - {id: 9.2.3.2.3/cause-17, accept: TAU ACCEPT, cause: 17, timer: T3411, clause: 5.5.3.3.4.3}
  - {id: 9.2.3.2.4a/cause-22, accept: TAU ACCEPT, cause: 22, timer: T3402, clause: 5.5.3.3.4.3}
rules:
  - id: released/36.523-1/${id}-retries
    title: "After ${accept} for EPS only with #${cause}, wait for ${timer} and update with IMSI attach"
    clause: TS 24.301 ${clause}
    with: ue.lte_combined
    when: {message: "${accept}", cause: "${cause}", if: msg.type == "normal"}
    then:
      - {not_before: "${timer}", message: TAU REQUEST, if: msg.type == "combined-imsi-attach"}
      - {next: TAU REQUEST, having: msg.type != "combined", until: [RESTART, ATTACH REQUEST]}
    limits: An early retry fails only with an actions file, since a CS call starts one at once. A voice-centric UE may leave LTE instead.
---
version: 1
each:
  - {case: 9.2.1.2.1b, accept: ATTACH ACCEPT, clause: 5.5.1.3.4.2}
  - {case: 9.2.3.2.1b, accept: TAU ACCEPT, clause: 5.5.3.3.4.2}
rules:
  - id: released/36.523-1/${case}/sms-only
    title: After ${accept} for SMS only, ask for no CS fallback
    clause: TS 24.301 ${clause}
    with: ue.lte_combined
    when: {message: "${accept}", if: 'msg.sms_only ?? false'}
    then: {never: EXTENDED SERVICE REQUEST, if: msg.type == "mo-csfb", until: [TAU ACCEPT, ATTACH REQUEST]}
    limits: A request for 1xCS fallback looks the same; waive the rule for a CDMA2000 UE.
---
# The algorithms, which only the SIM's keys can check.
version: 1
each:
  - {protects: 36.523-1/9.4.1, ciphers: 36.523-1/9.4.3, number: 1, name: SNOW 3G, with: ue.lte, system: eps, spec: "24.301"}
  - {protects: 36.523-1/9.4.2, ciphers: 36.523-1/9.4.4, number: 2, name: AES, with: ue.lte, system: eps, spec: "24.301"}
  - {protects: 36.523-1/9.4.5, ciphers: 36.523-1/9.4.6, number: 3, name: ZUC, with: ue.lte, system: eps, spec: "24.301"}
  - {protects: 36.523-1/22.5.10, ciphers: 36.523-1/22.5.10, number: 1, name: SNOW 3G, with: ue.nb_iot, system: eps, spec: "24.301"}
  - {protects: 36.523-1/22.5.11, ciphers: 36.523-1/22.5.11, number: 2, name: AES, with: ue.nb_iot, system: eps, spec: "24.301"}
  - {protects: 36.523-1/22.5.12, ciphers: 36.523-1/22.5.12, number: 3, name: ZUC, with: ue.nb_iot, system: eps, spec: "24.301"}
  - {protects: 38.523-1/9.1.2.3, ciphers: 38.523-1/9.1.2.6, number: 1, name: SNOW 3G, with: true, system: 5gs, spec: "24.501"}
  - {protects: 38.523-1/9.1.2.4, ciphers: 38.523-1/9.1.2.7, number: 2, name: AES, with: true, system: 5gs, spec: "24.501"}
  - {protects: 38.523-1/9.1.2.5, ciphers: 38.523-1/9.1.2.8, number: 3, name: ZUC, with: true, system: 5gs, spec: "24.501"}
rules:
  - id: released/${protects}/uplink-mac
    title: Protect each uplink with the right ${name} MAC
    clause: TS ${spec} 4.4.4.1
    system: ${system}
    with: ${with}
    when: {message: CHECKED UPLINK, if: "msg.integrity == ${number}"}
    then: {having: msg.mac_valid}
    limits: Needs --keys and the authentication in the trace. Bytes that a capture has changed look the same as a wrong MAC.

  - id: released/${ciphers}/uplink-ciphering
    title: Cipher each uplink with ${name} so that it can be deciphered
    clause: TS ${spec} 4.4.5
    system: ${system}
    with: ${with}
    when: {message: CHECKED UPLINK, if: "msg.ciphering == ${number} and msg.ciphered and msg.mac_valid"}
    then: {having: msg.name != "UNDECODABLE"}
    limits: Needs --keys and the authentication in the trace.
---
version: 1
each:
  - {response: 24.301/5.4.2.3, refusal: 36.523-1/9.1.2.4, system: eps, clause: 24.301 5.4.2.3, failure: 24.301 5.4.2.6}
  - {response: 38.523-1/9.1.1.4, refusal: 38.523-1/9.1.1.6, system: 5gs, clause: 24.501 5.4.1.3.3, failure: 24.501 5.4.1.3.6}
rules:
  - id: released/${response}/right-response
    title: Answer a challenge with the response that the SIM's key gives
    clause: TS ${clause}
    system: ${system}
    when: {message: AUTHENTICATION RESPONSE, if: known(msg.authentic)}
    then: {having: msg.authentic}
    limits: Needs --keys.

  - id: released/${refusal}/refuses-false-challenge
    title: Refuse a challenge whose AUTN does not verify
    clause: TS ${failure}
    system: ${system}
    when: {message: AUTHENTICATION REQUEST, if: 'not (msg.authentic ?? true)'}
    then: {follow: AUTHENTICATION FAILURE, instead: AUTHENTICATION RESPONSE, until: [ANY REQUEST, AUTHENTICATION REQUEST]}
    limits: Needs --keys, and an earlier challenge that shows the key to be this UE's.
---
# A downlink that needs integrity protection and comes without it.
version: 1
each:
  - {id: 36.523-1/9.2.1.1.19/plain-attach-accept, message: ATTACH ACCEPT, answer: ATTACH COMPLETE, with: ue.lte}
  - {id: 36.523-1/22.5.6/plain-attach-accept, message: ATTACH ACCEPT, answer: ATTACH COMPLETE, with: ue.nb_iot}
  - {id: 24.301/4.4.4.2/plain-tau-accept, message: TAU ACCEPT, answer: TAU COMPLETE, with: true}
  - {id: 24.301/4.4.4.2/plain-reallocation, message: GUTI REALLOCATION COMMAND, answer: GUTI REALLOCATION COMPLETE, with: true}
  - {id: 24.301/4.4.4.2/plain-detach, message: DETACH REQUEST, answer: DETACH ACCEPT, with: true}
  - {id: 24.301/4.4.4.2/plain-identity-request, message: IDENTITY REQUEST, answer: IDENTITY RESPONSE, with: true}
  - {id: 24.301/4.4.4.2/plain-authentication, message: AUTHENTICATION REQUEST, answer: AUTHENTICATION RESPONSE, with: true}
  - {id: 24.301/4.4.4.2/plain-security-mode, message: SECURITY MODE COMMAND, answer: SECURITY MODE COMPLETE, with: true}
  - {id: 24.301/4.4.4.2/plain-esm-information, message: ESM INFORMATION REQUEST, answer: ESM INFORMATION RESPONSE, with: true}
rules:
  - id: released/${id}
    title: Do not answer ${message} that needs protection and is plain or has a wrong MAC
    clause: TS 24.301 4.4.4.2
    with: (${with}) and not ue.emergency
    when: {message: "${message}", from: network, if: '(not msg.protected or not (msg.mac_valid ?? true)) and msg.discarded'}
    then: {never: "${answer}", within: 5s, until: ["${message}", ANY REQUEST]}
    limits: A request for the IMSI and a challenge may come plain until the connection is secured.
---
# Retries after an abnormal end: no answer, a lost connection, or a reject whose cause has no effect of its own.
version: 1
each:
  - {short: 9.2.1.1.22, long: 9.2.1.1.22, procedure: attach, request: ATTACH REQUEST, after: msg.fresh, with: ue.lte_normal and ue.failure != "rejected", clause: 5.5.1.2.6}
  - {short: 9.2.1.1.23, long: 9.2.1.1.23, procedure: attach, request: ATTACH REQUEST, after: msg.fresh, with: ue.lte_normal and ue.failure == "rejected", clause: 5.5.1.2.6}
  - {short: 9.2.1.2.15, long: 9.2.1.2.15, procedure: attach, request: ATTACH REQUEST, after: msg.fresh, with: ue.lte_combined, clause: 5.5.1.3.6}
  - {short: 22.5.6, long: 22.5.6, procedure: attach, request: ATTACH REQUEST, after: msg.fresh, with: ue.nb_iot, clause: 5.5.1.2.6}
  - {short: 9.2.3.1.23, long: 9.2.3.1.25, procedure: update, request: TAU REQUEST, after: msg.guti == ue.guti, with: ue.lte_normal and ue.failure != "rejected", clause: 5.5.3.2.6}
  - {short: 9.2.3.1.26, long: 9.2.3.1.26, procedure: update, request: TAU REQUEST, after: msg.guti == ue.guti, with: ue.lte_normal and ue.failure == "rejected", clause: 5.5.3.2.6}
  - {short: 9.2.3.2.17, long: 9.2.3.2.17, procedure: update, request: TAU REQUEST, after: msg.guti == ue.guti, with: ue.lte_combined, clause: 5.5.3.3.6}
  - {short: 22.5.8, long: 22.5.8, procedure: update, request: TAU REQUEST, after: msg.guti == ue.guti, with: ue.nb_iot, clause: 5.5.3.2.6}
rules:
  - id: released/36.523-1/${short}/waits-t3411
    title: After a failed ${procedure}, wait for T3411, and for the guard timer too if there was no answer
    clause: TS 24.301 ${clause}
    with: ue.failure in ["no-answer", "released", "rejected"] and ue.last_procedure == "${procedure}" and ${with}
    when: ${request}
    then: {not_before: T3411}
    limits: A new TA, an emergency or a paging allows an earlier retry. A late one proves nothing.

  - id: released/36.523-1/${long}/waits-t3402
    title: After the fifth failed ${procedure}, wait for T3402
    clause: TS 24.301 ${clause}
    with: &fifth ue.attempts >= 5 and ue.failure != "eps-only" and ue.last_procedure == "${procedure}" and ${with}
    when: ${request}
    then: {not_before: T3402}
    limits: Only failures at the pace of T3411 in one TA are counted.

  - id: released/36.523-1/${long}/identities-after-five
    title: After five failures, attach with the IMSI but update with the GUTI
    clause: TS 24.301 ${clause}
    with: *fifth
    when: ${request}
    then: {having: "${after}"}
---
# A new tracking area in mid-procedure.
version: 1
each:
  - {case: 9.2.1.1.24, procedure: attach, request: ATTACH REQUEST, accept: ATTACH ACCEPT, reject: ATTACH REJECT, with: ue.lte, clause: 5.5.1.2.6}
  - {case: 9.2.3.1.27, procedure: update, request: TAU REQUEST, accept: TAU ACCEPT, reject: TAU REJECT, with: ue.lte, clause: 5.5.3.2.6}
  - {case: 22.5.6, procedure: attach, request: ATTACH REQUEST, accept: ATTACH ACCEPT, reject: ATTACH REJECT, with: ue.nb_iot, clause: 5.5.1.2.6}
  - {case: 22.5.8, procedure: update, request: TAU REQUEST, accept: TAU ACCEPT, reject: TAU REJECT, with: ue.nb_iot, clause: 5.5.3.2.6}
rules:
  - id: released/36.523-1/${case}/restarts-in-new-ta
    title: On entering a new TA during an ${procedure}, start it again
    clause: TS 24.301 ${clause}
    with: ${with} and ue.procedure == "${procedure}" and not cell.request_ta and not (cell.listed ?? false)
    when: HANDOVER
    then: {follow: "${request}", until: ["${accept}", "${reject}", DETACH REQUEST]}
---
# An extended wait time from the radio network.
version: 1
each:
  - {id: 36.523-1/9.2.1.1.27, with: ue.lte and ue.procedure == "attach", clause: 5.5.1.2.6}
  - {id: 36.523-1/22.5.4, with: ue.nb_iot and ue.procedure == "attach", clause: 5.5.1.2.6}
  - {id: 24.301/5.5.3.2.6, with: ue.procedure == "update", clause: 5.5.3.2.6}
rules:
  - id: released/${id}/extended-wait
    title: After an extended wait time, make no request before T3346 ends
    clause: TS 24.301 ${clause}
    with: ${with}
    when: {message: RELEASE, if: release.wait > "0s"}
    then: {not_before: T3346, message: ANY REQUEST}
    limits: On LTE, only for a low priority request. The wait time shows only in a log with RRC.
---
# Service requests and paging.
version: 1
each:
  - {id: 36.523-1/9.3.1.1, request: SERVICE REQUEST}
  - {id: 36.523-1/9.3.1.3, request: EXTENDED SERVICE REQUEST}
  - {id: 36.523-1/22.5.9, request: CONTROL PLANE SERVICE REQUEST}
rules:
  - id: released/${id}/service-identity
    title: Send ${request} with the key set held, and the S-TMSI of the GUTI
    clause: TS 24.301 5.3.1.1, 5.6.1.2
    with: ue.registered and ue.ksi < 7
    when: ${request}
    then: {having: [msg.ksi == ue.ksi, 'msg.own_tmsi ?? true']}
---
version: 1
each:
  - {id: 36.523-1/9.3.2.1, with: ue.lte}
  - {id: 36.523-1/22.5.9, with: ue.nb_iot}
rules:
  - id: released/${id}/answers-paging
    title: Answer a paging with the S-TMSI
    clause: TS 24.301 5.6.2.2.1
    with: ${with} and ue.state == "EMM-REGISTERED.NORMAL-SERVICE" and not ue.connected and not (ue.power_saving ?? false)
    when: {message: PAGING, if: not paging.by_imsi and not paging.for_cs}
    then: {follow: [ANY SERVICE REQUEST, TAU REQUEST], until: [ATTACH REQUEST, DETACH REQUEST]}
---
version: 1
each:
  - {id: 24.301/5.6.2.2.2, with: ue.lte}
  - {id: 36.523-1/22.5.4, with: ue.nb_iot}
rules:
  - id: released/${id}/paged-with-imsi
    title: After a paging with the IMSI, attach with the IMSI, KSI 7 and no last visited TAI
    clause: TS 24.301 5.6.2.2.2
    with: ${with} and ue.registered and not ue.connected
    when: {message: PAGING, if: paging.by_imsi and not paging.for_cs}
    then: {follow: ATTACH REQUEST, instead: [TAU REQUEST, ANY SERVICE REQUEST], having: msg.fresh}
---
version: 1
rules:
  - id: released/36.523-1/9.3.2.2/answers-cs-paging
    title: Answer a paging for the CS domain with a request for terminating CS fallback
    clause: TS 24.301 5.6.2.3.1
    with: &fallback ue.state == "EMM-REGISTERED.NORMAL-SERVICE" and ue.combined and not ue.sms_only
    when: {message: PAGING, if: paging.for_cs and not ue.connected}
    then: &terminating {follow: EXTENDED SERVICE REQUEST, if: msg.type != "mo-csfb", until: [ATTACH REQUEST, DETACH REQUEST, TAU REQUEST, SERVICE REQUEST]}

  - id: released/36.523-1/9.3.2.2a/answers-cs-notification
    title: Answer CS SERVICE NOTIFICATION with a request for terminating CS fallback
    clause: TS 24.301 5.6.2.3.1
    with: *fallback
    when: CS SERVICE NOTIFICATION
    then: *terminating

  - id: released/36.523-1/9.3.1.12a/waits-t3442
    title: "After SERVICE REJECT #39, ask for no CS fallback before T3442 ends"
    clause: TS 24.301 5.6.1.5
    when: {message: SERVICE REJECT, cause: 39}
    then: {not_before: T3442, message: EXTENDED SERVICE REQUEST, if: msg.type == "mo-csfb"}

  - id: released/24.301/5.6.1.5/reject-18-no-fallback
    title: "After SERVICE REJECT #18, ask for no CS fallback until a combined update succeeds"
    clause: TS 24.301 5.6.1.5
    with: ue.procedure_type in ["mo-csfb", "mt-csfb"]
    when: {message: SERVICE REJECT, cause: 18}
    then: {never: EXTENDED SERVICE REQUEST, if: msg.type == "mo-csfb", until: [TAU ACCEPT, ATTACH ACCEPT]}

  - id: released/24.301/6.5.1.4.2/waits-t3396
    title: "After PDN CONNECTIVITY REJECT #26, do not ask for that APN before T3396 ends"
    clause: TS 24.301 6.5.1.4.2
    when: {message: PDN CONNECTIVITY REJECT, if: '(msg.session_cause == 26) ?? false'}
    then: {not_before: T3396, message: PDN CONNECTIVITY REQUEST}
    limits: Only for a request that names its APN, outside an attach.
---
# What a TRACKING AREA UPDATE REQUEST must hold, and how the procedure ends.
version: 1
each:
  - {id: 36.523-1/9.2.3.1.1, tai: 36.523-1/9.2.3.1.1, with: ue.lte_normal}
  - {id: 36.523-1/9.2.3.2.1, tai: 36.523-1/9.2.3.2.1a, with: ue.lte_combined}
  - {id: 36.523-1/22.5.17, tai: 36.523-1/22.5.17, with: ue.nb_iot}
rules:
  - id: released/${id}/updates-with-guti
    title: Update with the GUTI and the key set held
    clause: TS 24.301 5.5.3.2.2
    with: ${with} and ue.has_guti
    when: TAU REQUEST
    then: {having: [msg.guti == ue.guti, '(msg.ksi == ue.ksi) ?? true']}

  - id: released/${tai}/update-last-visited-tai
    title: Update with the last visited registered TAI held
    clause: TS 24.301 5.5.3.2.2, 8.2.29.8
    with: ${with} and ue.has_last_tai
    when: TAU REQUEST
    then: {having: msg.last_tai_fits}
    limits: An idle UE moves unseen within its TAI list, so any member passes.

  - id: released/${id}/completes-update
    title: Answer a TAU ACCEPT that assigns a GUTI with TAU COMPLETE
    clause: TS 24.301 5.5.3.2.4
    with: ${with} and ue.procedure == "update"
    when: {message: TAU ACCEPT, if: 'msg.assigns_guti ?? false'}
    then: {follow: TAU COMPLETE, instead: ANY SERVICE REQUEST, until: [DETACH REQUEST, ATTACH REQUEST, TAU REQUEST]}
---
version: 1
rules:
  - id: released/36.523-1/9.2.3.2.1/update-type
    title: Ask for "combined TA/LA updating" without IMSI attach only while attached for non-EPS services
    clause: TS 24.301 5.5.3.3.2
    with: ue.lte_combined and known(ue.combined)
    when: TAU REQUEST
    then: {having: ue.combined or msg.type == "combined-imsi-attach"}

  - id: released/36.523-1/9.2.3.1.1/updates-before-service
    title: Ask for service only in a TA of the TAI list
    clause: TS 24.301 5.5.3.2.2, 5.6.1.1
    with: ue.state == "EMM-REGISTERED.NORMAL-SERVICE" and not (ue.connected ?? false)
    when: {message: ANY SERVICE REQUEST, if: 'not msg.emergency and known(cell.listed)'}
    then: {having: cell.listed}

  - id: released/36.523-1/9.2.3.1.8/load-balancing
    title: After a release for load balancing, update
    clause: TS 24.301 5.5.3.2.2
    with: ue.state == "EMM-REGISTERED.NORMAL-SERVICE"
    when: {message: RELEASE, if: release.load_balancing}
    then: {follow: TAU REQUEST, instead: ANY SERVICE REQUEST, until: [DETACH REQUEST, ATTACH REQUEST]}
    limits: On S1 the update goes to another MME, which the capture may not show.
---
# Equivalent PLMNs.
version: 1
each:
  - {case: 9.2.1.1.7, accept: ATTACH ACCEPT, with: ue.lte}
  - {case: 9.2.3.1.4, accept: TAU ACCEPT, with: ue.lte}
  - {case: 22.5.5, accept: ATTACH ACCEPT, with: ue.nb_iot}
  - {case: 22.5.7a, accept: TAU ACCEPT, with: ue.nb_iot}
rules:
  - id: released/36.523-1/${case}/equivalent-plmn
    title: Stay registered in a PLMN that ${accept} lists as equivalent, and update there
    clause: TS 24.301 5.3.4, 5.5.1.2.4, 5.5.3.2.4
    with: ${with}
    when: {message: "${accept}", if: 'msg.has_equivalents ?? false'}
    then:
      follow: TAU REQUEST
      instead: [ATTACH REQUEST, ANY SERVICE REQUEST]
      where: (cell.equivalent and not cell.same_plmn and not cell.listed) ?? false
      due: ue.bench and cell.best and ue.registered
      until: [DETACH REQUEST, TAU ACCEPT]
---
# Periodic updates.
version: 1
each:
  - {case: 9.2.3.1.5, with: ue.lte and not ue.extended_periodic}
  - {case: 9.2.3.1.5a, with: 'ue.lte and ue.extended_periodic and not (ue.power_saving ?? false)'}
  - {case: 9.2.3.1.5b, with: ue.lte and ue.extended_periodic and ue.power_saving}
  - {case: 22.5.7a, with: ue.nb_iot and not ue.extended_periodic}
  - {case: 22.5.17, with: ue.nb_iot and ue.extended_periodic}
rules:
  - id: released/36.523-1/${case}/periodic-not-early
    title: Send no periodic update before T3412 ends
    clause: TS 24.301 5.3.5
    with: ${with}
    when: {message: TAU REQUEST, if: msg.type == "periodic"}
    then: {not_before: T3412}

  - id: released/36.523-1/${case}/periodic-on-time
    title: Update when T3412 ends
    clause: TS 24.301 5.3.5
    with: ue.bench and ${with}
    when: RELEASE
    then: {after: T3412, follow: TAU REQUEST, due: not ue.connected}
    limits: Needs an actions file, since a UE without coverage is silent too.
