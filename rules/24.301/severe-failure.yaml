# Severe network failure. How long the UE avoids the PLMN is its own choice.
version: 1
each:
  - {id: 24.301/5.5.1.2.5/reject-42, message: ATTACH REJECT, cause: 42, clause: "5.5.1.2.5, 5.5.1.3.5"}
  - {id: 24.301/5.5.3.2.5/reject-42, message: TAU REJECT, cause: 42, clause: "5.5.3.2.5, 5.5.3.3.5"}
  - {id: 24.301/5.6.1.5/reject-42, message: SERVICE REJECT, cause: 42, clause: 5.6.1.5}
rules:
  - id: ${id}-fresh-attach
    title: "After ${message} #${cause}, make the next attach with the IMSI, KSI 7 and no last visited TAI"
    clause: TS 24.301 ${clause}
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then: {next: ATTACH REQUEST, having: [msg.fresh, 'msg.lai_fits ?? true']}
