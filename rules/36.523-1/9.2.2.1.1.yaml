version: 1
cases:
  - id: 36.523-1/9.2.2.1.1
    title: "UE initiated detach / UE switched off"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/5.5.2.2.1/detach-identity, as: switch-off-identity, with: ue.procedure == "none" and msg.switch_off}
      - 24.301/5.5.2.2.1/says-switch-off
      - {is: 24.301/5.5.2.2.1/detach-type, with: ue.procedure == "none"}
      - {is: 24.301/5.2.2.3.1/starts-after-restart, with: 'msg.name == "DETACH REQUEST" and msg.switch_off', optional: true}
      - {is: 24.301/5.2.2.3.1/attaches-when-on, optional: true}
      - {is: 24.301/4.4.2.1/keeps-key-set, since: &off {message: DETACH REQUEST, from: ue, if: ue.bench and msg.switch_off}}
      - {is: 24.301/4.4.2.3/protects-request, since: *off, with: msg.name == "ATTACH REQUEST"}
    checks:
      - {step: 2, that: "A detach for switching off, with the GUTI and for all that the UE is attached for", by: [switch-off-identity, says-switch-off, detach-type]}
      - {step: 2, that: That the UE detaches at all, unseen: A loss of power looks the same}
      - {step: 9, that: A protected attach with the stored key set once the UE is on again, by: [starts-after-restart, attaches-when-on, keeps-key-set, protects-request]}
