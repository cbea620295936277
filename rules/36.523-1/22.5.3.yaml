version: 1
cases:
  - id: 36.523-1/22.5.3
    title: "NB-IoT / NW initiated detach Re-attach required / UE initiated detach Abnormal case EMM common procedure collision / UE initiated detach Abnormal case Local detach after 5 attempts due to no network response"
    read: title
    rules:
      - {is: 24.301/5.5.2.2.4/repeats-detach, with: 'ue.nb_iot and ue.procedure == "detach" and ue.connected'}
      - {is: 24.301/5.5.2.3.2/accepts-detach, with: 'ue.nb_iot'}
      - {is: 24.301/5.5.2.3.2/re-attaches, with: 'ue.nb_iot and ((ue.procedure != "detach") ?? true)'}
