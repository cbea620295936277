version: 1
cases:
  - id: 36.523-1/22.5.6
    title: "NB-IoT / UE in NB-S1 mode supporting CIoT Optimizations / Attach Abnormal cases / EPS services not allowed / Failure due to non integrity protection / Unsuccessful attach after 5 attempts / Repeated rejects for network failures / Change of cell into a new tracking area / Detach procedure collision / UE initiated detach USIM removed from the UE"
    read: title
    rules:
      - {is: 24.301/5.5.1.2.5/reject-7-no-retry, with: 'ue.nb_iot'}
      - {is: 24.301/5.5.1.2.5/reject-7-fresh-attach, with: 'ue.nb_iot'}
      - {is: 24.301/4.4.4.2/plain-attach-accept, with: '(ue.nb_iot) and not ue.emergency'}
      - {is: 24.301/5.5.1.2.6/waits-t3411, with: 'ue.failure in ["no-answer", "released", "rejected"] and ue.last_procedure == "attach" and ue.nb_iot'}
      - {is: 24.301/5.5.1.2.6/waits-t3402, with: 'ue.attempts >= 5 and ue.failure != "eps-only" and ue.last_procedure == "attach" and ue.nb_iot'}
      - {is: 24.301/5.5.1.2.6/identities-after-five, with: 'ue.attempts >= 5 and ue.failure != "eps-only" and ue.last_procedure == "attach" and ue.nb_iot'}
      - {is: 24.301/5.5.1.2.6/restarts-in-new-ta, with: 'ue.nb_iot and ue.procedure == "attach" and not cell.request_ta and not (cell.listed ?? false)'}
