# The network cannot tell who the UE is.
version: 1
each:
  - {id: 36.523-1/9.2.3.1.13/reject-9, message: TAU REJECT, cause: 9, with: ue.lte_normal, clause: 5.5.3.2.5}
  - {id: 36.523-1/9.2.3.2.9/reject-9, message: TAU REJECT, cause: 9, with: ue.lte_combined, clause: 5.5.3.3.5}
  - {id: 36.523-1/22.5.7a/reject-9, message: TAU REJECT, cause: 9, with: ue.nb_iot, clause: 5.5.3.2.5}
  - {id: 36.523-1/9.3.1.7/reject-9, message: SERVICE REJECT, cause: 9, with: ue.lte, clause: 5.6.1.5}
  - {id: 36.523-1/22.5.9/reject-9, message: SERVICE REJECT, cause: 9, with: ue.nb_iot, clause: 5.6.1.5}
rules:
  - id: ${id}-fresh-attach
    title: "After ${message} #${cause}, attach with the IMSI, KSI 7 and no last visited TAI"
    clause: TS 24.301 ${clause}
    with: (${with}) and not ((ue.procedure_type in ["mo-csfb", "mt-csfb"]) ?? false)
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then:
      follow: ATTACH REQUEST
      instead: [TAU REQUEST, ANY SERVICE REQUEST]
      having: msg.fresh
    limits: A UE that asked for CS fallback goes to GERAN or UTRAN instead, and is not judged.
