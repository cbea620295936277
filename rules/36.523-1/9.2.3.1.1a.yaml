version: 1
cases:
  - id: 36.523-1/9.2.3.1.1a
    title: "Normal tracking area update / Accepted / PSM"
    read: steps
    with: ue.bench and ue.lte_normal
    rules:
      - {is: 24.301/5.5.3.2.2/updates-with-guti, with: 'has("T3324 value") or ue.power_saving'}
      - {is: 24.301/5.5.3.2.2/update-last-visited-tai, with: 'has("T3324 value") or ue.power_saving'}
      - {is: 24.301/5.3.11/sleeps, optional: true}
    checks:
      - {step: "2, 9", that: "The update that asks for power saving mode, or leaves it, has the GUTI and the last visited TAI held", by: [updates-with-guti, update-last-visited-tai]}
      - {step: "2, 9", that: "It comes when the user asks, with the T3324 that the user chose", unseen: An actions file cannot express the user's request}
      - {step: 7, that: No answer to a paging once T3324 has ended, by: sleeps}
