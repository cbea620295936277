version: 1
cases:
  - id: 36.523-1/22.5.8
    title: "NB-IoT / Normal tracking area update Abnormal case / Success or fail after several attempts due to no network response / TA belongs to TAI list and status is UPDATED / TRACKING AREA UPDATE REJECT / Change of cell into a new tracking area / Tracking area updating and detach procedure collision"
    read: title
    rules:
      - {is: 24.301/5.5.3.2.6/waits-t3411, with: 'ue.failure in ["no-answer", "released", "rejected"] and ue.last_procedure == "update" and ue.nb_iot'}
      - {is: 24.301/5.5.3.2.6/waits-t3402, with: 'ue.attempts >= 5 and ue.failure != "eps-only" and ue.last_procedure == "update" and ue.nb_iot'}
      - {is: 24.301/5.5.3.2.6/identities-after-five, with: 'ue.attempts >= 5 and ue.failure != "eps-only" and ue.last_procedure == "update" and ue.nb_iot'}
      - {is: 24.301/5.5.3.2.6/restarts-in-new-ta, with: 'ue.nb_iot and ue.procedure == "update" and not cell.request_ta and not (cell.listed ?? false)'}
