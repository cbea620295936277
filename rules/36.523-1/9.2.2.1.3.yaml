version: 1
cases:
  - id: 36.523-1/9.2.2.1.3
    title: "UE initiated detach / EPS capability of the UE is disabled"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/5.5.2.2.1/detach-identity, as: normal-detach-identity, with: ue.procedure == "none" and not msg.switch_off}
      - {is: 24.301/D.1/signalling-cause, with: 'msg.name == "DETACH REQUEST" and msg.type == "normal" and not msg.switch_off and ue.combined', optional: true}
    checks:
      - {step: 2, that: "A detach with the GUTI, on a connection for signalling", by: [normal-detach-identity, signalling-cause]}
      - {step: 2, that: "It comes when the user disables EPS, and is for EPS only", unseen: An actions file cannot list the user's request}
      - {step: after 3, that: The UE goes on with 2G or 3G, unseen: Those steps are on 2G or 3G}
