version: 1
cases:
  - id: 36.523-1/9.2.1.1.1
    title: Attach / Success / Valid GUTI
    read: steps
    with: ue.lte_normal
    rules:
      - 24.301/5.5.1.2.2/attaches-with-guti
      - {is: 24.301/5.5.1.2.4/completes-attach, with: 'not (ue.asked_with_imsi ?? false)'}
      - {is: 24.301/D.1/signalling-cause, since: &attach {message: ATTACH REQUEST, if: ue.bench and msg.identity == "GUTI"}, with: msg.name == "ATTACH REQUEST"}
      - {is: 24.301/5.3.1.1/names-old-mme, with: msg.name == "ATTACH REQUEST", optional: true}
      - {is: 24.301/5.5.1.2.2/last-visited-tai, since: *attach}
      - {is: 24.301/5.6.2.2.1/answers-paging, since: *attach, optional: true}
      - {is: 24.301/5.6.1.2/service-identity, since: *attach}
    checks:
      - {step: "2", that: "The connection is opened for signalling, without the S-TMSI", by: [signalling-cause, names-old-mme]}
      - {step: "4", that: "The UE names its old MME, and attaches with its GUTI and last visited TAI", by: [names-old-mme, attaches-with-guti, last-visited-tai]}
      - {step: "16", that: The UE completes the attach, by: completes-attach}
      - {step: "19", that: It answers paging with its new GUTI, by: [answers-paging, service-identity]}
