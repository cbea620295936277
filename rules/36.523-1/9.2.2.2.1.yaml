version: 1
cases:
  - id: 36.523-1/9.2.2.2.1
    title: "NW initiated detach / re-attach required"
    read: title
    rules:
      - {is: 24.301/5.5.2.3.2/accepts-detach, with: 'ue.lte and ue.procedure == "none"'}
      - {is: 24.301/5.5.2.3.2/re-attaches, with: 'ue.lte and ((ue.procedure != "detach") ?? true)'}
