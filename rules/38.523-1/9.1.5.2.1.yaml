version: 1
cases:
  - id: 38.523-1/9.1.5.2.1
    title: "Mobility registration update / TAI list handling"
    read: steps
    rules:
      - 24.501/5.5.1.3.2/updates-in-new-ta
      - {is: 24.501/5.5.1.3.2/updates-with-guti, with: msg.type == "mobility"}
      - {is: 24.501/5.5.1.2.2/last-visited-tai, with: ue.bench and msg.type == "mobility"}
      - 24.501/5.5.1.3.2/no-update-in-list
      - {is: 24.501/5.6.2.2.1/answers-paging, optional: true}
      - {is: 24.501/5.5.1.3.2/gives-latest-tai, optional: true}
    checks:
      - {step: "2, 7", that: "Outside its TAI list, the UE updates with its 5G-GUTI and last visited TAI", by: [updates-in-new-ta, updates-with-guti, last-visited-tai]}
      - {step: "4", that: No update in another TA of the list, by: no-update-in-list}
      - {step: "5", that: It answers a paging there, by: answers-paging}
      - {step: "7", that: The last visited TAI is that of this TA, by: gives-latest-tai}
