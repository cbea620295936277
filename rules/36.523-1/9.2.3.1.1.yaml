version: 1
cases:
  - id: 36.523-1/9.2.3.1.1
    title: "Normal tracking area update / accepted"
    read: steps
    with: ue.lte_normal
    watch: 27s
    rules:
      - 24.301/5.5.3.2.2/updates-in-new-ta
      - 24.301/5.5.3.2.2/updates-with-guti
      - 24.301/5.5.3.2.2/update-last-visited-tai
      - 24.301/5.5.3.2.2/no-update-in-list
      - {is: 24.301/5.5.3.2.2/updates-before-service, with: ue.state == "EMM-REGISTERED.NORMAL-SERVICE", optional: true}
      - {is: 24.301/5.6.2.2.1/answers-paging, since: TAU ACCEPT, with: ue.bench, optional: true}
    checks:
      - {step: "2, 11", that: "An update on entering a TA outside the list, with the GUTI and the last visited TAI held", by: [updates-in-new-ta, updates-with-guti, update-last-visited-tai, updates-before-service]}
      - {step: "6, 9", that: A paging with the new GUTI is answered in each TA of the list, by: answers-paging}
      - {step: 8, that: No update on entering another TA of the list, by: no-update-in-list}
