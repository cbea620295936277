# Mobile initiated connection only.
version: 1
rules:
  - id: 24.501/9.11.3.31/asks-for-no-area
    title: Ask for MICO mode with the registration area bit at 0
    clause: TS 24.501 9.11.3.31
    system: 5gs
    with: ue.bench
    when: {message: [REGISTRATION REQUEST, SECURITY MODE COMPLETE], if: 'has("MICO indication") ?? false'}
    then: {having: 'not bit("MICO indication", 1, 1)'}

  - id: 24.501/5.5.1.2.4/no-update-in-plmn
    title: With the whole PLMN as the registration area, do not update on entering another of its TAs
    clause: TS 24.501 5.3.4, 5.5.1.2.4, 5.5.1.3.4
    system: 5gs
    with: ue.bench and not ue.emergency
    when: {message: REGISTRATION ACCEPT, if: 'bit("MICO indication", 1, 1) ?? false'}
    then:
      never: REGISTRATION REQUEST
      where: (cell.best and cell.same_plmn and not cell.same_ta) ?? false
      if: (msg.type == "mobility" and not msg.has_other_reason) ?? false
      until: [DEREGISTRATION REQUEST, REGISTRATION REQUEST, CONFIGURATION UPDATE COMMAND]
    limits: Only an update within 30 s of the change of cell is judged.
