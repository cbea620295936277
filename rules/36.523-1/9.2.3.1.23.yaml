version: 1
cases:
  - id: 36.523-1/9.2.3.1.23
    title: "Normal tracking area update / Abnormal case / Success after several attempts due to no network response / TA belongs to TAI list and status is UPDATED / TA does not belong to TAI list"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/5.5.3.2.6/waits-t3411, with: ue.failure != "rejected"}
      - {is: 24.301/5.5.3.2.6/retries-after-t3411, with: ue.failure != "rejected"}
      - {is: 24.301/5.6.2.2.1/answers-paging, with: ue.bench, since: &failed {message: RELEASE, if: ue.procedure == "update"}, optional: true}
      - {is: 24.301/D.1/service-cause, with: ue.bench, since: *failed}
      - {is: 24.301/5.6.1.2/service-identity, with: ue.bench, since: *failed}
      - {is: 24.301/5.5.3.2.2/updates-before-service, with: ue.bench, since: *failed, optional: true}
      - {is: 24.301/5.5.3.2.2/updates-with-guti, with: ue.bench, since: *failed}
      - {is: 24.301/5.5.3.2.2/update-last-visited-tai, with: ue.bench, since: *failed}
      - {is: 24.301/5.5.3.2.4/completes-update, with: ue.bench, since: *failed}
      - {is: 24.301/5.3.5/periodic-on-time, with: ue.failure != "none", optional: true}
    checks:
      - {step: 16, that: "While T3411 runs in a TA of the list, a paging is answered, as terminating access and with the key set held", by: [answers-paging, service-cause, service-identity]}
      - {step: 19Aa2, that: A UE that stopped T3411 for that connection updates when T3412 ends, by: periodic-on-time}
      - {step: "20B, 29", that: An unanswered update is repeated when T3430 and T3411 have ended, by: [waits-t3411, retries-after-t3411]}
      - {step: "20B, 29", that: It has the GUTI and the last visited TAI held, by: [updates-with-guti, update-last-visited-tai]}
      - {step: 27, that: No service request meanwhile in a TA outside the list, by: updates-before-service}
      - {step: 31, that: The update is completed, by: completes-update}
