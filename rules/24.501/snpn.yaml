# Causes that forbid a stand-alone non-public network.
version: 1
each:
  - {id: 24.501/5.5.1.2.5/reject-74, cause: 74}
  - {id: 24.501/5.5.1.2.5/reject-75, cause: 75}
rules:
  - id: ${id}-stays-away
    title: "After REGISTRATION REJECT #${cause}, make no request in that SNPN"
    clause: TS 24.501 5.5.1.2.5, 5.5.1.3.5
    system: 5gs
    when: &reject {message: REGISTRATION REJECT, cause: "${cause}", if: 'msg.cause_applies ?? false'}
    then: {never: ANY REQUEST, while: forbidden-ta, where: cell.same_ta}
    limits: Needs a trace that shows the NID. Only the rejecting TA is judged, until the UE uses another SNPN.

  - id: ${id}-fresh-registration
    title: "After REGISTRATION REJECT #${cause}, register next with the SUCI, ngKSI 7 and no last visited TAI"
    clause: TS 24.501 5.5.1.2.5, 5.5.1.3.5
    system: 5gs
    when: *reject
    then: {next: REGISTRATION REQUEST, where: cell.same_ta, having: msg.fresh}
    limits: Only in that TA, since another SNPN has identities of its own.
