# A combined request that is accepted for EPS only, with a cause that ends combined procedures.
version: 1
each:
  - {accept: ATTACH ACCEPT, cause: 2, where: true, clause: 5.5.1.3.4.3}
  - {accept: ATTACH ACCEPT, cause: 18, where: cell.same_plmn, clause: 5.5.1.3.4.3}
  - {accept: TAU ACCEPT, cause: 2, where: true, clause: 5.5.3.3.4.3}
  - {accept: TAU ACCEPT, cause: 18, where: cell.same_plmn, clause: 5.5.3.3.4.3}
rules:
  - id: 24.301/${clause}/cause-${cause}-no-combined-update
    title: "After ${accept} for EPS only with #${cause}, send no combined update"
    clause: TS 24.301 ${clause}
    with: ue.lte_combined
    when: {message: "${accept}", cause: "${cause}", if: msg.type == "normal"}
    then:
      next: TAU REQUEST
      where: ${where}
      having: msg.type in ["normal", "periodic"]
      until: [RESTART, ATTACH REQUEST]
---
# And with a cause that orders a retry.
version: 1
each:
  - {accept: ATTACH ACCEPT, cause: 16, timer: T3411, clause: 5.5.1.3.4.3}
  - {accept: ATTACH ACCEPT, cause: 17, timer: T3411, clause: 5.5.1.3.4.3}
  - {accept: ATTACH ACCEPT, cause: 22, timer: T3402, clause: 5.5.1.3.4.3}
  - {accept: TAU ACCEPT, cause: 16, timer: T3411, clause: 5.5.3.3.4.3}
  - {accept: TAU ACCEPT, cause: 17, timer: T3411, clause: 5.5.3.3.4.3}
  - {accept: TAU ACCEPT, cause: 22, timer: T3402, clause: 5.5.3.3.4.3}
rules:
  - id: 24.301/${clause}/cause-${cause}-retries
    title: "After ${accept} for EPS only with #${cause}, wait for ${timer} and update with IMSI attach"
    clause: TS 24.301 ${clause}
    with: ue.lte_combined
    when: {message: "${accept}", cause: "${cause}", if: msg.type == "normal"}
    then:
      - {not_before: "${timer}", message: TAU REQUEST, if: msg.type == "combined-imsi-attach"}
      - {next: TAU REQUEST, having: msg.type != "combined", until: [RESTART, ATTACH REQUEST]}
    limits: An early retry fails only with an actions file, since a CS call starts one at once. A voice-centric UE may leave LTE instead.
---
version: 1
each:
  - {accept: ATTACH ACCEPT, clause: 5.5.1.3.4.2}
  - {accept: TAU ACCEPT, clause: 5.5.3.3.4.2}
rules:
  - id: 24.301/${clause}/sms-only
    title: After ${accept} for SMS only, ask for no CS fallback
    clause: TS 24.301 ${clause}
    with: ue.lte_combined
    when: {message: "${accept}", if: 'msg.sms_only ?? false'}
    then: {never: EXTENDED SERVICE REQUEST, if: msg.type == "mo-csfb", until: [TAU ACCEPT, ATTACH REQUEST]}
    limits: A request for 1xCS fallback looks the same; waive the rule for a CDMA2000 UE.
