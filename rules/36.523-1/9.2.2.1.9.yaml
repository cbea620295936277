version: 1
cases:
  - id: 36.523-1/9.2.2.1.9
    title: "UE initiated detach / Abnormal case / Change of cell into a new tracking area"
    read: steps
    with: ue.lte
    rules:
      - 24.301/5.5.2.2.4/updates-first
      - {is: 24.301/5.5.3.2.2/updates-with-guti, with: ue.detach_sends > 0}
      - {is: 24.301/5.5.3.2.4/completes-update, with: ue.detach_interrupted}
      - 24.301/5.5.2.2.4/detaches-again
      - {is: 24.301/5.5.2.2.1/detach-identity, with: ue.detach_interrupted}
      - {is: 24.301/5.2.3.2.1/stays-detached, since: &interrupted {message: TAU ACCEPT, if: ue.detach_interrupted}, optional: true}
      - {is: 24.301/5.5.2.2.2/attaches-before-service, since: *interrupted, optional: true}
    checks:
      - {step: 5, that: "An update in the new TA in place of the detach, with the GUTI and the key set held", by: [updates-first, updates-with-guti]}
      - {step: 7, that: TAU COMPLETE, by: completes-update}
      - {step: 8, that: "The detach again, with the new GUTI", by: [detaches-again, detach-identity]}
      - {step: 10, that: No answer to paging, by: [stays-detached, attaches-before-service]}
