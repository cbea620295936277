# The network cannot tell who the UE is.
version: 1
each:
  - {id: 24.301/5.5.3.2.5/reject-9, message: TAU REJECT, cause: 9, clause: "5.5.3.2.5, 5.5.3.3.5"}
  - {id: 24.301/5.6.1.5/reject-9, message: SERVICE REJECT, cause: 9, clause: 5.6.1.5}
rules:
  - id: ${id}-fresh-attach
    title: "After ${message} #${cause}, attach with the IMSI, KSI 7 and no last visited TAI"
    clause: TS 24.301 ${clause}
    with: not ((ue.procedure_type in ["mo-csfb", "mt-csfb"]) ?? false)
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then:
      follow: ATTACH REQUEST
      instead: [TAU REQUEST, ANY SERVICE REQUEST]
      having: msg.fresh
    limits: A UE that asked for CS fallback goes to GERAN or UTRAN instead, and is not judged.
