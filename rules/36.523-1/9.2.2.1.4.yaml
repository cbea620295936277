version: 1
cases:
  - id: 36.523-1/9.2.2.1.4
    title: "UE initiated detach / CS fallback capability of the UE is disabled"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/5.5.2.2.1/detach-identity, with: msg.type == "imsi-detach"}
      - {is: 24.301/D.1/signalling-cause, with: msg.name == "DETACH REQUEST" and msg.type == "imsi-detach", optional: true}
      - 24.301/5.5.2.2.3/stays-eps-only
      - {is: 24.301/5.5.3.2.2/updates-with-guti, since: {message: DETACH REQUEST, from: ue, if: msg.type == "imsi-detach"}}
      - 24.301/5.5.2.2.3/stays-registered
    checks:
      - {step: 2, that: "An IMSI detach with the GUTI, on a connection for signalling", by: [detach-identity, signalling-cause]}
      - {step: 2, that: It comes when the user gives up non-EPS services, unseen: An actions file cannot list the user's request}
      - {step: 5, that: "An update for EPS only in the new TA, with the GUTI and the key set held", by: [stays-registered, stays-eps-only, updates-with-guti]}
      - {step: 5, that: That update asks for no IMSI attach, unseen: The user may have asked for non-EPS services again}
