# The satellite PLMN may not operate where the UE is.
version: 1
each:
  - {id: 24.301/5.5.1.2.5/reject-78, message: ATTACH REJECT, cause: 78, clause: "5.5.1.2.5, 5.5.1.3.5"}
  - {id: 24.301/5.5.3.2.5/reject-78, message: TAU REJECT, cause: 78, clause: "5.5.3.2.5, 5.5.3.3.5"}
  - {id: 24.301/5.6.1.5/reject-78, message: SERVICE REJECT, cause: 78, clause: 5.6.1.5}
  - {id: 24.301/5.5.2.3.2/detach-78, message: DETACH REQUEST, cause: 78, clause: 5.5.2.3.2}
rules:
  - id: ${id}-waits
    title: "After ${message} #${cause}, make no request in that PLMN before the lower bound timer ends"
    clause: TS 24.301 ${clause}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {not_before: location-timer, message: ANY REQUEST}
    limits: Only a reject with that timer is known to come from a satellite cell. The UE is taken not to have moved far.

  - id: ${id}-fresh-attach
    title: "After ${message} #${cause}, make the next attach with the IMSI, KSI 7 and no last visited TAI"
    clause: TS 24.301 ${clause}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {next: ATTACH REQUEST, having: [msg.fresh, 'msg.lai_fits ?? true']}

  - id: ${id}-moves-on
    title: "After ${message} #${cause}, attach in another PLMN"
    clause: TS 24.301 ${clause}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then:
      follow: ATTACH REQUEST
      where: (not cell.same_plmn and not cell.forbidden) ?? false
      due: ue.bench and cell.owed == "attach"
