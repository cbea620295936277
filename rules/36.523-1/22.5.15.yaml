version: 1
cases:
  - id: 36.523-1/22.5.15
    title: "NB-IoT / Normal tracking area update / low priority override"
    read: steps
    with: ue.nb_iot
    rules:
      - {is: 24.301/5.5.3.2.2/updates-in-new-ta, since: &override {message: ATTACH REQUEST, if: 'ue.bench and has("Device properties")'}}
      - {is: 24.301/5.5.3.2.2/update-last-visited-tai, since: *override}
    checks:
      - {step: "5, 18", that: The request says that the UE is not of low priority, unseen: Only the USIM says that low priority is overridden}
      - {step: 18, that: "The update in a new TA is a normal one, with the last visited TAI", by: [updates-in-new-ta, update-last-visited-tai]}
      - {step: 18, that: That update comes at all, missing: Silence is excused in a UE that may obey extended access barring}
