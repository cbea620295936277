version: 1
cases:
  - id: 36.523-1/9.2.3.1.27
    title: "Normal tracking area update / Abnormal case / Change of cell into a new tracking area"
    read: steps
    with: ue.lte
    rules:
      - 24.301/5.5.3.2.6/restarts-in-new-ta
      - {is: 24.301/5.5.3.2.2/updates-with-guti, since: &moved {message: HANDOVER, if: ue.procedure == "update" and not cell.request_ta}}
      - {is: 24.301/5.5.3.2.2/update-last-visited-tai, since: *moved}
    checks:
      - {step: 6, that: "On a change of TA during an update, a new one with the GUTI and the last visited TAI held", by: [restarts-in-new-ta, updates-with-guti, update-last-visited-tai]}
