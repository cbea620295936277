version: 1
cases:
  - id: 36.523-1/9.2.4.1.1
    title: "Attach and Normal tracking area update Procedure / Success / With and without Idle eDRX parameters"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/5.5.1.2.4/completes-attach, since: &asks {message: ATTACH REQUEST, if: 'has("Extended DRX parameters") ?? false'}}
      - {is: 24.301/5.5.3.2.4/completes-update, since: *asks}
      - {is: 24.301/5.6.2.2.1/answers-paging, since: *asks, optional: true}
      - {is: 24.301/5.6.2.2.1/answers-as-paged, since: *asks, optional: true}
      - {is: 24.301/5.6.1.2/service-identity, since: *asks}
      - {is: 24.301/5.5.3.2.2/updates-with-guti, since: *asks}
      - {is: 24.301/5.5.3.2.2/update-last-visited-tai, since: *asks}
    checks:
      - {step: "13, 43", that: "ATTACH COMPLETE, with eDRX granted or not", by: completes-attach}
      - {step: "15, 27, 45, 52", that: "A paging is answered as terminating access, with the key set held", by: [answers-paging, answers-as-paged, service-identity]}
      - {step: 22, that: The update in the new TA has the identities held, by: [updates-with-guti, update-last-visited-tai]}
      - {step: 22, that: That update comes at all, missing: "The eDRX cycle is not read, so no silence of such a UE is too long"}
      - {step: 22, that: That update asks for eDRX again, unseen: "A UE may stop asking, and its configuration is in no trace"}
      - {step: "24, 49", that: TAU COMPLETE, by: completes-update}
