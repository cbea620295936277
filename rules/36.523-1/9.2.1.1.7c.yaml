version: 1
cases:
  - id: 36.523-1/9.2.1.1.7c
    title: Attach / Success / PSM
    read: steps
    with: ue.lte_normal
    rules:
      - {is: 24.301/5.5.1.2.2/attaches-with-guti, since: &attach {message: ATTACH REQUEST, if: 'ue.bench and (has("T3324 value") ?? false)'}}
      - {is: 24.301/5.5.1.2.2/last-visited-tai, since: *attach}
      - {is: 24.301/5.5.1.2.4/completes-attach, since: *attach}
      - {is: 24.301/5.6.2.2.1/answers-paging, since: *attach, optional: true}
      - {is: 24.301/5.6.1.2/service-identity, since: *attach}
    checks:
      - {step: "4", that: Attach with the GUTI and the last visited TAI, by: [attaches-with-guti, last-visited-tai]}
      - {step: "4", that: The request has the active time that the user set, unseen: No trace shows the user's setting}
      - {step: "13", that: The UE completes the attach, by: completes-attach}
      - {step: "14", that: It answers paging while T3324 runs, by: [answers-paging, service-identity]}
