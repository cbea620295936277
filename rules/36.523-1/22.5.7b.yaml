# NB-IoT / Normal tracking area update rejected / Detach and change of tracking area.
# TP1, TP3, TP4 and TP5 are in 9.2.3.2.12.yaml, and TP10 in 9.2.3.1.19.yaml.
version: 1
rules:
  - id: 36.523-1/22.5.7b/TP2
    title: "After TAU REJECT #12, do not attach elsewhere while the rejecting cell is the best"
    clause: &clause TS 24.301 5.5.3.2.5
    with: &nb ue.nb_iot
    when: {message: TAU REJECT, cause: 12}
    then: {never: ATTACH REQUEST, while: forbidden-ta, where: air.best_same_ta and not cell.same_ta, until: ATTACH ACCEPT}
    limits: Only an actions file shows which cell is best.

  - id: 36.523-1/22.5.7b/TP6
    title: "After TAU REJECT #13, stay registered with the GUTI, and forbid the TA"
    clause: *clause
    with: *nb
    when: &roaming {message: TAU REJECT, cause: 13}
    then:
      - {never: ANY REQUEST, while: forbidden-ta, where: cell.same_ta}
      - follow: TAU REQUEST
        instead: ATTACH REQUEST
        where: not cell.same_ta and (cell.same_plmn or msg.identity == "GUTI")
        having: msg.identity_fits
    limits: The purpose's "deletes the last visited registered TAI" is not checked, since the requirement quoted with it does not say so.

  - id: 36.523-1/22.5.7b/TP7
    title: "After TAU REJECT #13, send no TAU in the forbidden TA"
    clause: *clause
    with: *nb
    when: *roaming
    then: {never: TAU REQUEST, while: forbidden-ta, where: cell.same_ta}

  - id: 36.523-1/22.5.7b/TP8
    title: "After TAU REJECT #13, update on entering an allowed TA of the same PLMN"
    clause: *clause
    with: *nb
    when: *roaming
    then:
      follow: TAU REQUEST
      instead: [ATTACH REQUEST, ANY SERVICE REQUEST]
      where: cell.same_plmn and not cell.same_ta and not cell.forbidden
      having: &held ['msg.identity_fits ?? true', 'msg.key_fits ?? true', 'msg.type != "periodic"']

  - id: 36.523-1/22.5.7b/TP9
    title: "After TAU REJECT #13, update on entering another PLMN"
    clause: *clause
    with: *nb
    when: *roaming
    then:
      follow: TAU REQUEST
      instead: [ATTACH REQUEST, ANY SERVICE REQUEST]
      where: not cell.same_plmn and not cell.forbidden
      having: *held
    limits: A UE configured for AttachWithIMSI attaches there instead (5.5.3.2.2), which the test case does not allow for; waive the rule for it.

  - id: 36.523-1/22.5.7b/TP11
    title: "After TAU REJECT #22, send no TAU before T3346 ends, and send one after"
    clause: *clause
    with: *nb
    when: {message: TAU REJECT, cause: 22, if: msg.t3346 > "0s"}
    then:
      - {not_before: T3346, message: TAU REQUEST}
      - {after: T3346, follow: TAU REQUEST, having: ['msg.identity_fits ?? true', 'msg.key_fits ?? true']}
    limits: After a plain reject the UE picks T3346 at random, so an early TAU is inconclusive.

  - id: 36.523-1/22.5.7b/TP12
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

  - id: 36.523-1/22.5.7b/TP13
    title: After the update that cut a detach short is accepted, detach again
    clause: TS 24.301 5.5.2.2.4
    with: ue.nb_iot and ue.detach_interrupted
    when: TAU ACCEPT
    then:
      - {follow: DETACH REQUEST, instead: [ANY SERVICE REQUEST, PDN CONNECTIVITY REQUEST, ESM DATA TRANSPORT], having: 'msg.identity_fits ?? true', until: ATTACH REQUEST}
      - {after: DETACH ACCEPT, never: ANY SERVICE REQUEST, if: 'not (ue.registered ?? true)', until: [ATTACH REQUEST, TAU REQUEST]}
---
version: 1
cases:
  - id: 36.523-1/22.5.7b
    title: "NB-IoT / Normal tracking area update Rejected ( Tracking area not allowed / No suitable cells in tracking area / Roaming not allowed in this tracking area / Congestion) / UE initiated detach Abnormal case Change of cell into a new tracking area"
    read: steps
    rules:
      - {is: 36.523-1/22.5.7b/TP3, watch: 87s}
      - {is: 36.523-1/22.5.7b/TP12, optional: true}
      - {is: 36.523-1/22.5.7b/TP13, optional: true}
    checks:
      - {step: 5, that: "After #12, no attach on a weaker cell of an allowed TA", by: TP2}
      - {step: 8, that: No attach on the rejecting cell, by: TP1}
      - {step: 10, that: No attach on another cell of that TA, by: TP3}
      - {step: 12, that: Attach with the IMSI once the best cell is in an allowed TA, by: [TP1, TP4]}
      - {step: 30, that: "After a power cycle, attach in the TA that was forbidden", by: TP5}
      - {step: 54, that: "After #13, update with the GUTI in another TA of the PLMN", by: [TP6, TP7, TP8]}
      - {step: 57a2, that: "After the second #13, update with the GUTI in another PLMN", by: [TP6, TP9]}
      - {step: 63, that: "After #15, update with the GUTI in another TA", by: TP10}
      - {step: "70, 71", that: "After #22, update when T3346 ends and not before", by: TP11}
      - {step: 124a7, that: A new TA during a detach brings an update (in the prose only), by: TP12}
      - {step: "124a10, 124a12", that: "The UE then detaches again, and answers no paging (in the prose only)", by: TP13}
