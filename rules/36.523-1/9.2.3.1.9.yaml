version: 1
cases:
  - id: 36.523-1/9.2.3.1.9
    title: "Normal tracking area update / Correct handling of CSG list"
    read: steps
    with: ue.lte_normal
    rules:
      - 24.301/5.5.3.2.2/updates-on-selected-csg
      - {is: 24.301/5.5.3.2.2/updates-with-guti, with: ue.bench and cell.csg}
      - {is: 24.301/5.5.3.2.2/update-last-visited-tai, with: ue.bench and cell.csg}
      - {is: 24.301/5.5.3.2.4/completes-update, with: ue.bench and cell.csg}
      - {is: 24.301/5.5.3.2.2/updates-in-new-ta, since: {message: TAU ACCEPT, if: 'cell.csg ?? false'}}
    checks:
      - {step: 3, that: An update on the CSG cell that the user selects, by: updates-on-selected-csg}
      - {step: "3, 13", that: It has the GUTI and the last visited TAI held, by: [updates-with-guti, update-last-visited-tai]}
      - {step: "5, 15", that: The update is completed, by: completes-update}
      - {step: 13, that: "An update on that cell later, without a selection", by: updates-in-new-ta}
