version: 1
cases:
  - id: 36.523-1/9.2.3.2.4
    title: "Combined tracking area update / Successful for EPS services only / CS domain not available"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/5.5.3.3.4.3/cause-18-no-combined-update, as: no-combined-update}
      - {is: 24.301/5.5.3.2.4/completes-update, since: &accept {message: TAU ACCEPT, cause: 18}}
      - {is: 24.301/5.6.2.2.1/answers-paging, since: *accept, optional: true}
      - {is: 24.301/5.5.3.2.2/updates-in-new-ta, since: *accept}
    checks:
      - {step: 4, that: The update is completed, by: completes-update}
      - {step: 7, that: "The UE stays registered, and answers a paging", by: answers-paging}
      - {step: 9, that: "In a new TA, an update that is not combined", by: [updates-in-new-ta, no-combined-update]}
