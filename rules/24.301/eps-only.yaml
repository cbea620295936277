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
version: 1
rules:
  - id: 24.301/5.5.1.3.4.3/cause-2-no-combined-attach
    title: "After an accept for EPS only with #2, attach for EPS only until a restart"
    clause: TS 24.301 5.5.1.3.4.3, 5.5.3.3.4.3
    with: ue.lte_combined
    when: {message: [ATTACH ACCEPT, TAU ACCEPT], cause: 2, if: msg.type == "normal"}
    then: {next: ATTACH REQUEST, if: ue.bench or trigger.elapsed <= "30s", having: [msg.type != "combined", 'msg.lai_fits ?? true'], until: RESTART}

  - id: 24.301/5.5.1.3.4.3/combined-after-restart
    title: "After an accept for EPS only with #2 or #18, and a restart, attach for non-EPS services again"
    clause: TS 24.301 5.5.1.3.4.3, 5.5.3.3.4.3
    with: ue.bench and ue.lte_combined
    when: {message: [ATTACH ACCEPT, TAU ACCEPT], cause: [2, 18], if: msg.type == "normal"}
    then: {after: RESTART, next: ATTACH REQUEST, if: not msg.emergency, having: msg.type == "combined"}
    limits: The UE is taken to keep its mode of operation.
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
    title: "After ${accept} for EPS only with #${cause}, wait for ${timer} and then update with IMSI attach"
    clause: TS 24.301 ${clause}
    with: ue.lte_combined
    when: {message: "${accept}", cause: "${cause}", if: msg.type == "normal"}
    then:
      - {not_before: T3411, message: TAU REQUEST, if: msg.type == "combined-imsi-attach"}
      - {not_before: T3402, message: TAU REQUEST, if: msg.type == "combined-imsi-attach"}
      - {next: TAU REQUEST, having: [msg.type != "combined", not ue.bench or msg.type != "normal"], until: [RESTART, ATTACH REQUEST]}
      - {after: T3411, follow: TAU REQUEST, due: &due ue.bench and cell.owed == "update", until: &over [DETACH REQUEST, ATTACH REQUEST]}
      - {after: T3402, follow: TAU REQUEST, due: *due, until: *over}
    limits: An early retry, or one for EPS only, fails only with an actions file, since a CS call or a change of mode explains it. A voice-centric UE may leave LTE instead.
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
---
# The retry asks for what the attach did.
version: 1
each:
  - {name: sms-only, what: SMS only, bit: true}
  - {name: cs-services, what: all CS services, bit: false}
rules:
  - id: 24.301/5.5.3.3.2/still-wants-${name}
    title: "After a combined attach for ${what} is accepted for EPS only with #22, ask for the same in the retry"
    clause: TS 24.301 5.5.1.3.2, 5.5.3.3.2
    with: ue.bench
    when: {message: ATTACH REQUEST, if: 'msg.type == "combined" and ((bit("Additional update type", 1, 1) == ${bit}) ?? false)'}
    then:
      next: TAU REQUEST
      if: (msg.type == "combined-imsi-attach" and ue.failure == "eps-only" and ue.failure_cause == 22) ?? false
      having: bit("Additional update type", 1, 1) == ${bit}
      until: [RESTART, ATTACH REQUEST, TAU ACCEPT]
    limits: The UE is taken to keep its settings, so only a run with an actions file is judged.
