version: 1
cases:
  - id: 36.523-1/9.2.1.2.4
    title: Successful combined attach procedure / EPS services only / CS domain not available
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/5.5.1.2.2/attaches-with-guti, with: ue.bench and msg.type == "combined"}
      - {is: 24.301/5.5.1.2.2/last-visited-tai, with: ue.bench and msg.type == "combined"}
      - {is: 24.301/5.5.1.2.4/completes-attach, since: &accept {message: ATTACH ACCEPT, cause: 18}}
      - {is: 24.301/5.6.2.2.1/answers-paging, since: *accept, optional: true}
      - {is: 24.301/5.5.3.2.2/updates-in-new-ta, since: *accept}
      - {is: 24.301/5.5.1.3.4.3/cause-18-no-combined-update, as: no-combined-update}
      - {is: 24.301/5.2.2.3.1/starts-after-restart, since: *accept}
      - {is: 24.301/5.5.1.3.4.3/combined-after-restart, with: msg.name == "ATTACH ACCEPT" and msg.cause == 18}
    checks:
      - {step: "3, 18", that: Attach with the GUTI and the last visited TAI, by: [attaches-with-guti, last-visited-tai]}
      - {step: "9, 20", that: The UE completes the attach, by: completes-attach}
      - {step: "11", that: It answers paging, by: answers-paging}
      - {step: "13", that: Update for EPS only in a new TA, by: [updates-in-new-ta, no-combined-update]}
      - {step: "18", that: Combined attach after a restart, by: [starts-after-restart, combined-after-restart]}
