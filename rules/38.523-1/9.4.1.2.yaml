version: 1
cases:
  - id: 38.523-1/9.4.1.2
    title: "NR NTN / Mobility registration update / supported TACs not part of UE registration area"
    read: steps
    with: ue.bench
    rules:
      - {is: 24.501/5.5.1.2.2/last-visited-tai, with: msg.type == "mobility"}
      - 24.501/5.5.1.3.2/updates-in-new-ta
      - 24.501/5.5.1.3.2/no-update-in-list
      - 24.501/5.6.2.2.1/answers-paging
    checks:
      - {step: 2, that: An update on a cell with no TAC of the list, by: updates-in-new-ta}
      - {step: 2, that: The update has the last visited TAI, by: last-visited-tai}
      - {step: 4, that: No update on a cell of the list, by: no-update-in-list}
      - {step: 5, that: The paging is answered there, by: answers-paging}
