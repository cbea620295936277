version: 1
cases:
  - id: 36.523-1/9.2.3.1.4
    title: "Normal tracking area update / list of equivalent PLMNs in the TRACKING AREA UPDATE ACCEPT message"
    read: steps
    with: ue.lte
    watch: 27s
    rules:
      - 24.301/5.5.3.2.4/equivalent-plmn
      - {is: 24.301/5.5.3.2.4/forbidden-not-equivalent, optional: true}
      - {is: 24.301/5.5.3.2.4/completes-update, since: &listed {message: TAU ACCEPT, if: 'msg.has_equivalents ?? false'}}
      - {is: 24.301/5.2.2.2.2/selects-plmn, since: *listed}
      - {is: 24.301/5.5.3.2.2/updates-in-new-ta, since: *listed}
    checks:
      - {step: 8, that: An update in an equivalent PLMN, by: equivalent-plmn}
      - {step: "12, 20", that: The update is completed, by: completes-update}
      - {step: 14, that: No request in a forbidden PLMN that the accept lists as equivalent, by: forbidden-not-equivalent}
      - {step: 25, that: "Once the list is deleted, an update in the home PLMN", by: [updates-in-new-ta, selects-plmn]}
