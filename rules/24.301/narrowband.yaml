# What only NB-IoT asks: it attaches with the IMSI in a new PLMN, and changes cell without a handover.
version: 1
rules:
  - id: 24.301/5.5.1.2.2/keeps-key-in-new-plmn
    title: After switching off, attach in a new PLMN under the stored key set, although with the IMSI
    clause: TS 24.301 4.4.2.1, 5.5.1.2.2
    with: ue.bench and ue.nb_iot and ue.registered and ue.ksi < 7
    when: {message: DETACH REQUEST, from: ue, if: msg.switch_off and msg.ksi != 7}
    then:
      next: ATTACH REQUEST
      if: (msg.identity == "IMSI" and not msg.emergency and not cell.same_plmn and ue.same_usim) ?? false
      having: msg.ksi != 7
    limits: Not judged once the USIM has been out, since it may be another.

  - id: 24.301/5.5.1.2.2/last-tai-in-selected-plmn
    title: "When the user selects a PLMN that #11 forbade, attach there with the last visited registered TAI held"
    clause: TS 24.301 5.5.1.2.2, 8.2.4.4
    with: ue.bench and ue.nb_iot
    when: {message: ATTACH REJECT, cause: 11, if: msg.cause_applies}
    then:
      after: MANUAL SELECTION
      next: ATTACH REQUEST
      if: (cell.same_plmn and ue.has_last_tai and ue.same_usim) ?? false
      having: msg.last_tai_fits
    limits: Other test cases let an attach with the IMSI go without it, so it is demanded only here.

  - id: 24.301/5.5.1.2.6/keeps-key-after-wait
    title: After an extended wait time, attach under the same key set
    clause: TS 24.301 5.5.1.2.2, 5.5.1.2.6 l
    with: ue.bench and ue.nb_iot and ue.procedure == "attach" and ue.ksi < 7 and not ue.asked_without_key
    when: {message: RELEASE, if: release.wait > "0s"}
    then: {next: ATTACH REQUEST, having: msg.ksi != 7, until: RESTART}

  - id: 24.301/5.5.1.2.6/restarts-before-complete
    title: On entering a new TA before ATTACH COMPLETE is sent, attach again with the GUTI just given
    clause: TS 24.301 5.5.1.2.6 e
    with: ue.bench and ue.nb_iot and ue.procedure == "attach"
    when: {message: ATTACH ACCEPT, if: 'msg.assigns_guti ?? false'}
    then:
      follow: ATTACH REQUEST
      where: (cell.same_plmn and not cell.same_ta) ?? false
      due: cell.best
      having: msg.identity_fits
      until: [ATTACH COMPLETE, DETACH REQUEST, RELEASE]
    limits: A modem may log an ATTACH COMPLETE that it could not send, and is then not judged.

  - id: 24.301/5.5.3.2.6/restarts-on-reselection
    title: On losing the cell during an update, start it again in a TA outside the TAI list
    clause: TS 24.301 5.5.3.2.6 e
    with: ue.bench and ue.nb_iot
    when: TAU REQUEST
    then:
      follow: TAU REQUEST
      where: (cell.same_plmn and not cell.same_ta and not cell.listed) ?? false
      due: cell.best and not air.same_ta and ue.procedure == "update"
      until: [TAU ACCEPT, TAU REJECT, DETACH REQUEST, ATTACH REQUEST, RELEASE, HANDOVER]

  - id: 24.301/D.1/paging-cause
    title: Answer a paging with a connection for terminating access
    clause: TS 24.301 annex D
    with: ue.bench and ue.nb_iot
    when: {message: CONTROL PLANE SERVICE REQUEST, if: msg.type == "terminating" and known(msg.opened_for)}
    then: {having: 'msg.opened_for in ["terminating", "high-priority"]'}
