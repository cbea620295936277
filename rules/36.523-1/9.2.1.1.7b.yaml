version: 1
cases:
  - id: 36.523-1/9.2.1.1.7b
    title: Attach / Success / Native GUMMEI
    read: steps
    with: ue.lte_normal
    rules:
      - {is: 24.301/D.1/signalling-cause, since: &attach {message: ATTACH REQUEST, if: 'ue.bench and msg.identity == "GUTI" and ((msg.has_mme or not cell.listed) ?? false)'}}
      - {is: 24.301/5.3.1.1/names-old-mme, with: msg.name == "ATTACH REQUEST"}
      - {is: 24.301/5.5.1.2.2/attaches-with-guti, since: *attach}
      - {is: 24.301/5.5.1.2.2/last-visited-tai, since: *attach}
      - {is: 24.301/5.5.1.2.4/completes-attach, since: *attach}
      - {is: 24.301/5.6.2.2.1/answers-paging, since: *attach, optional: true}
      - {is: 24.301/5.6.1.2/service-identity, since: *attach}
    checks:
      - {step: "2", that: "The connection is opened for signalling, without the S-TMSI", by: [signalling-cause, names-old-mme]}
      - {step: "4", that: "The UE names its old MME, not as mapped, and attaches with its GUTI and last visited TAI", by: [names-old-mme, attaches-with-guti, last-visited-tai]}
      - {step: "4", that: It gives the type of that MME at all, missing: "A missing type passes, as it must before Release 10"}
      - {step: "16", that: The UE completes the attach, by: completes-attach}
      - {step: "19", that: It answers paging with its new GUTI, by: [answers-paging, service-identity]}
