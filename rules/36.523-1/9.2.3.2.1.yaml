version: 1
cases:
  - id: 36.523-1/9.2.3.2.1
    title: "Combined tracking area update / successful"
    read: steps
    with: ue.lte
    watch: 27s
    rules:
      - {is: 24.301/5.5.3.2.2/updates-in-new-ta, with: ue.lte_combined}
      - {is: 24.301/5.5.3.2.2/updates-with-guti, with: ue.lte_combined}
      - {is: 24.301/5.5.3.3.2/update-type, with: ue.lte_combined}
      - {is: 24.301/5.5.3.2.4/completes-update, with: ue.lte_combined}
      - {is: 24.301/5.5.3.2.2/no-update-in-list, with: ue.lte_combined}
      - {is: 24.301/5.5.3.2.2/update-last-visited-tai, with: ue.bench and ue.lte_combined}
      - {is: 24.301/5.5.1.3.2/gives-lai, with: msg.name == "TAU REQUEST" and ue.failure == "none"}
      - {is: 24.301/5.5.3.3.2/stays-combined, with: ue.lte_combined}
      - 24.301/5.5.3.3.4.2/confirms-tmsi
      - {is: 24.301/5.6.2.2.1/answers-paging, since: TAU ACCEPT, with: ue.bench and ue.lte_combined, optional: true}
    checks:
      - {step: "15, 21", that: A combined update on entering a TA outside the list, by: [updates-in-new-ta, stays-combined]}
      - {step: "15, 21", that: "It has the GUTI, the last visited TAI and the LAI held, and no TMSI status", by: [updates-with-guti, update-last-visited-tai, gives-lai]}
      - {step: 15, that: Only a UE that is attached for non-EPS services leaves out the IMSI attach, by: update-type}
      - {step: 17, that: An accept with a GUTI is completed, by: completes-update}
      - {step: "19, 20B", that: A paging with the new GUTI is answered in each TA of the list, by: answers-paging}
      - {step: 20A, that: No update on entering another TA of the list, by: no-update-in-list}
      - {step: 23, that: An accept with only a TMSI is completed, by: confirms-tmsi}

      - {step: "15", that: The update gives the LAI at all, missing: A UE that has never given an LAI may count its own as invalid}
