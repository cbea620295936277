version: 1
cases:
  - id: 36.523-1/9.2.2.1.3
    title: "UE initiated detach / EPS capability of the UE is disabled"
    read: title
    rules:
      - {is: 24.301/5.5.2.2.1/detach-identity, as: normal-detach-identity, with: 'ue.lte and ue.procedure == "none" and not msg.switch_off'}
