version: 1
cases:
  - id: 36.523-1/9.3.1.16
    title: "Service request / Abnormal case / Switch off"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/5.5.2.2.1/detach-identity, as: detach-during-service-identity, with: &during 'ue.procedure == "service" or ue.off and msg.establishment == "terminating" and not msg.ciphered'}
      - {is: 24.301/5.5.2.2.1/detach-type, with: *during, optional: true}
      - {is: 24.301/5.2.3.2.1/stays-detached, since: &off {message: DETACH REQUEST, from: ue, if: *during}, optional: true}
      - {is: 24.301/5.5.2.2.2/attaches-before-service, since: *off, optional: true}
    checks:
      - {step: 5, that: "A detach during the service request, with the GUTI and for all that the UE is attached for", by: [detach-during-service-identity, detach-type]}
      - {step: 5, that: "That the UE detaches at all, within 5 s", unseen: A loss of power looks the same}
      - {step: 6, that: No answer to paging, by: [stays-detached, attaches-before-service]}
