version: 1
cases:
  - id: 36.523-1/9.2.3.1.23
    title: "Normal tracking area update / Abnormal case / Success after several attempts due to no network response / TA belongs to TAI list and status is UPDATED / TA does not belong to TAI list"
    read: title
    rules:
      - {is: 24.301/5.5.3.2.6/waits-t3411, with: 'ue.failure in ["no-answer", "released", "rejected"] and ue.last_procedure == "update" and ue.lte_normal and ue.failure != "rejected"'}
