version: 1
cases:
  - id: 36.523-1/22.5.22
    title: "NB-IoT / Tracking area update / Inter-RAT change between NB-IoT and E-UTRA"
    read: purposes
    rules:
      - {is: 24.301/5.5.3.2.2/updates-in-new-ta, as: updates-on-leaving-nb-iot, with: ue.nb_iot and msg.name == "ATTACH ACCEPT"}
      - {is: 24.301/5.5.3.2.2/updates-with-guti, as: guti-on-lte, with: ue.lte, since: &narrow {message: [ATTACH ACCEPT, TAU ACCEPT], if: ue.nb_iot}}
      - {is: 24.301/5.5.3.2.2/update-last-visited-tai, as: last-tai-on-lte, with: ue.lte, since: *narrow}
      - {is: 24.301/5.5.3.2.2/updates-in-new-ta, as: updates-on-leaving-lte, with: ue.lte, since: *narrow}
      - {is: 24.301/5.5.3.2.2/updates-with-guti, as: guti-on-nb-iot, with: ue.nb_iot, since: &wide {message: [ATTACH ACCEPT, TAU ACCEPT], if: ue.bench and ue.lte}}
      - {is: 24.301/5.5.3.2.2/update-last-visited-tai, as: last-tai-on-nb-iot, with: ue.nb_iot, since: *wide}
    checks:
      - {step: TP1, that: "From NB-IoT to E-UTRA, update with the GUTI and the last visited TAI", by: [updates-on-leaving-nb-iot, guti-on-lte, last-tai-on-lte]}
      - {step: TP2, that: "From E-UTRA to NB-IoT, likewise", by: [updates-on-leaving-lte, guti-on-nb-iot, last-tai-on-nb-iot]}
