version: 1
cases:
  - id: 36.523-1/9.2.3.2.2
    title: "Combined tracking area update / Successful for EPS services only / IMSI unknown in HSS"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/5.5.1.3.4.3/cause-2-no-combined-attach, with: msg.name == "TAU ACCEPT"}
      - {is: 24.301/5.5.2.3.2/re-attaches, since: {message: TAU ACCEPT, cause: 2}}
    checks:
      - {step: 10, that: "After a detach with re-attach required, an attach for EPS only", by: [re-attaches, cause-2-no-combined-attach]}
