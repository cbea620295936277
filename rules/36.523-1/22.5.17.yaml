version: 1
cases:
  - id: 36.523-1/22.5.17
    title: "NB-IoT / Attach Success /Normal tracking area update accepted / Periodic tracking area update T3412 Extended Value / PSM"
    read: steps
    with: ue.nb_iot
    rules:
      - {is: 24.301/5.5.1.2.2/attaches-with-guti, with: &asks 'ue.bench and has("T3324 value")', optional: true}
      - {is: 24.301/5.5.1.2.2/last-visited-tai, with: *asks, optional: true}
      - {is: 24.301/5.6.2.2.1/answers-paging, with: ue.power_saving, optional: true}
      - 24.301/5.5.3.2.2/updates-with-guti
      - 24.301/5.5.3.2.4/completes-update
      - {is: 24.301/5.3.11/sleeps, optional: true}
      - {is: 24.301/5.3.5/periodic-not-early, with: ue.extended_periodic}
      - {is: 24.301/5.3.5/periodic-on-time, with: ue.extended_periodic}
    checks:
      - {step: 4, that: Attach with the GUTI and the last visited TAI, by: [attaches-with-guti, last-visited-tai]}
      - {step: "4, 22", that: The UE asks for the active time that the user has set, unseen: Only the user's command says what it must ask for}
      - {step: 16-20, that: The UE answers a paging while T3324 runs, by: answers-paging}
      - {step: 22, that: The update has the GUTI and the key set, by: updates-with-guti}
      - {step: 24, that: TAU COMPLETE answers the accept, by: completes-update}
      - {step: 27, that: No answer to paging once T3324 has ended, by: sleeps}
      - {step: 39, that: A periodic update when the extended T3412 ends, by: [periodic-not-early, periodic-on-time]}
