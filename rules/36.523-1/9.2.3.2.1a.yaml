version: 1
cases:
  - id: 36.523-1/9.2.3.2.1a
    title: "Combined tracking area update / Successful / Check of last visited TAI and handling of TAI list, LAI and TMSI"
    read: steps
    with: ue.lte_combined
    rules:
      - 24.301/5.5.3.2.2/update-last-visited-tai
      - 24.301/5.5.3.3.4.2/confirms-tmsi
      - {is: 24.301/5.5.3.2.2/updates-with-guti, with: ue.bench and msg.name == "TAU REQUEST" and ue.failure == "none"}
      - {is: 24.301/5.5.1.3.2/gives-lai, with: ue.bench and msg.name == "TAU REQUEST" and ue.failure == "none", optional: true}
      - {is: 24.301/5.5.3.2.2/comes-from-2g-3g, optional: true}
    checks:
      - {step: 2, that: "The combined update has the GUTI, the last visited TAI and the LAI held, and no TMSI status", by: [updates-with-guti, update-last-visited-tai, gives-lai]}
      - {step: 4, that: An accept with only a TMSI is completed, by: confirms-tmsi}
      - {step: "17, 29", that: "Back from 3G, the update has a nonce, the capabilities and an additional GUTI", by: comes-from-2g-3g}
      - {step: "17, 29", that: The additional GUTI and the last visited TAI are those that the UE held, missing: What the UE held is forgotten during a stay on 2G or 3G}
      - {step: "17, 29", that: "It is one with IMSI attach, and has the mapped GUTI, the P-TMSI signature and the LAI given on 3G", unseen: They follow from what happened on 3G}
      - {step: 32, that: The location updates on 3G, unseen: It happens on 2G or 3G}
