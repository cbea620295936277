version: 1
cases:
  - id: 36.523-1/9.2.2.1.2
    title: "UE initiated detach / USIM removed from the UE"
    read: steps
    with: ue.lte and ue.bench
    rules:
      - 24.301/5.5.2.2.1/detach-identity
      - {is: 24.301/5.5.2.2.1/detach-type, optional: true}
      - {is: 24.301/5.2.3.2.1/stays-detached, since: {message: DETACH REQUEST, from: ue, if: ue.bench}, optional: true}
      - {is: 24.301/5.5.2.2.2/attaches-before-service, optional: true}
    checks:
      - {step: 2, that: "A detach with the GUTI, for all that the UE is attached for", by: [detach-identity, detach-type]}
      - {step: 2, that: That the UE detaches at all, unseen: A loss of power looks the same}
      - {step: 3, that: No answer to paging, by: [stays-detached, attaches-before-service]}
