# A satellite network may not operate where the UE is.
version: 1
each:
  - {id: 24.501/5.5.1.2.5/reject-78, message: REGISTRATION REJECT, with: ue.procedure == "attach", clause: 5.5.1.2.5}
  - {id: 24.501/5.5.1.3.5/reject-78, message: REGISTRATION REJECT, with: ue.procedure == "update", clause: 5.5.1.3.5}
  - {id: 24.501/5.6.1.5/reject-78, message: SERVICE REJECT, with: true, clause: 5.6.1.5}
  - {id: 24.501/5.5.2.3.2/cause-78, message: DEREGISTRATION REQUEST, with: true, clause: 5.5.2.3.2}
rules:
  - id: ${id}-waits
    title: "After ${message} #78, make no request there before the lower bound timer ends"
    clause: TS 24.501 ${clause}, 4.23.2
    system: 5gs
    with: ${with}
    when: {message: "${message}", cause: 78, if: msg.cause_applies}
    then: {not_before: location-timer, message: ANY REQUEST, where: cell.same_ta}
    limits: Only a reject with that timer is known to come from a satellite cell, and only its TA to be served by one. The UE is taken not to have moved far.

  - id: ${id}-fresh-registration
    title: "After ${message} #78, register next with the SUCI, ngKSI 7 and no last visited TAI"
    clause: TS 24.501 ${clause}
    system: 5gs
    with: ${with}
    when: {message: "${message}", cause: 78, if: msg.cause_applies}
    then:
      - {next: REGISTRATION REQUEST, having: msg.fresh}
      - {next: SECURITY MODE COMPLETE, having: not msg.has_last_tai, until: REGISTRATION ACCEPT}
