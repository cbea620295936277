version: 1
cases:
  - id: 36.523-1/9.2.2.2.2
    title: "NW initiated detach / IMSI detach"
    read: title
    rules:
      - {is: 24.301/5.5.2.3.2/imsi-detach, with: 'ue.lte and ue.combined and ue.procedure != "detach"'}
