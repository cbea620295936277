# The network has dropped the UE, which keeps its identities.
version: 1
each:
  - {id: 24.301/5.5.3.2.5/reject-10, message: TAU REJECT, cause: 10, with: true, clause: "5.5.3.2.5, 5.5.3.3.5"}
  - {id: 24.301/5.5.3.2.5/reject-40, message: TAU REJECT, cause: 40, with: ue.nb_iot, clause: "5.5.3.2.5, 5.5.3.3.5"}
  - {id: 24.301/5.6.1.5/reject-10, message: SERVICE REJECT, cause: 10, with: true, clause: 5.6.1.5}
  - {id: 24.301/5.6.1.5/reject-40, message: SERVICE REJECT, cause: 40, with: true, clause: 5.6.1.5}
rules:
  - id: ${id}-attaches
    title: "After ${message} #${cause}, attach with the same GUTI, key set and last visited TAI"
    clause: TS 24.301 ${clause}
    with: (${with}) and not ((ue.procedure_type in ["mo-csfb", "mt-csfb"]) ?? false)
    when: {message: "${message}", cause: "${cause}", if: msg.cause_applies}
    then:
      follow: ATTACH REQUEST
      instead: [TAU REQUEST, ANY SERVICE REQUEST]
      having:
        - msg.identity_fits or (msg.identity == "GUTI" and not known(ue.guti))
        - msg.keeps_key ?? true
        - msg.identity != "GUTI" or (msg.last_tai_fits ?? true)
    limits: A UE that asked for CS fallback goes to GERAN or UTRAN instead, and is not judged.
