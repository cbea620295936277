version: 1
cases:
  - id: 36.523-1/9.2.2.1.1
    title: "UE initiated detach / UE switched off"
    read: title
    rules:
      - {is: 24.301/5.5.2.2.1/detach-identity, as: switch-off-identity, with: 'ue.lte and ue.procedure == "none" and msg.switch_off'}
