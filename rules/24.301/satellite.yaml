# A UE that leaves the PLMN at once has taken #78 as from a satellite cell, or as its fifth failure. Either deletes its identities.
version: 1
rules:
  - id: 24.301/5.5.1.2.5/reject-78-leaves-fresh
    title: "On leaving a PLMN for its ATTACH REJECT #78, attach with the IMSI, KSI 7 and no last visited TAI"
    clause: TS 24.301 5.5.1.2.5, 5.5.1.2.6
    with: ue.bench and cell.shuns_refusing_plmn
    when: {message: ATTACH REQUEST, if: not msg.emergency}
    then: {having: msg.fresh}
    limits: For a reject without the lower bound timer. The two PLMNs are taken not to be equivalent.
