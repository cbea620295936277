version: 1
cases:
  - id: 36.523-1/9.2.3.1.5
    title: "Periodic tracking area update / accepted"
    read: steps
    with: ue.lte and not ue.extended_periodic
    rules:
      - 24.301/5.3.5/periodic-not-early
      - 24.301/5.3.5/periodic-on-time
      - {is: 24.301/5.3.5/imsi-attach-after-no-cell, optional: true}
      - {is: 24.301/5.5.3.2.2/updates-with-guti, with: ue.bench, since: &periodic {message: TAU REQUEST, if: msg.type == "periodic"}}
      - {is: 24.301/5.5.3.2.2/update-last-visited-tai, with: ue.bench, since: *periodic}
      - {is: 24.301/5.5.3.2.4/completes-update, with: ue.bench, since: *periodic}
      - {is: 24.301/5.6.2.2.1/answers-paging, with: ue.bench, since: *periodic, optional: true}
    checks:
      - {step: 11, that: A periodic update when T3412 ends, by: [periodic-not-early, periodic-on-time]}
      - {step: "11, 19", that: It has the GUTI and the last visited TAI held, by: [updates-with-guti, update-last-visited-tai]}
      - {step: "13, 21", that: The update is completed, by: completes-update}
      - {step: "15, 23", that: A paging with the new GUTI is answered, by: answers-paging}
      - {step: 19, that: "If T3412 ends without a cell, an update when one is back; with IMSI attach from a combined UE", by: [periodic-on-time, imsi-attach-after-no-cell]}
