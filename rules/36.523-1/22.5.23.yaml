version: 1
cases:
  - id: 36.523-1/22.5.23
    title: "NB-IoT / NTN / GNSS position reporting / reject cause #78 \"PLMN not allowed to operate at the present UE location\""
    read: title
    rules:
      - {is: 24.301/5.5.1.2.5/reject-78-waits, with: 'ue.nb_iot'}
      - {is: 24.301/5.5.1.2.5/reject-78-fresh-attach, with: 'ue.nb_iot'}
