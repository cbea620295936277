version: 1
cases:
  - id: 36.523-1/9.2.1.1.26
    title: Attach / Abnormal case / Detach procedure collision
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/5.5.2.3.2/accepts-detach, with: ue.procedure == "attach"}
      - {is: 24.301/5.5.2.3.2/re-attaches, with: ue.procedure == "attach", optional: true}
      - {is: 24.301/5.5.1.2.4/completes-attach, since: {message: DETACH REQUEST, from: network, if: ue.procedure == "attach"}, optional: true}
    checks:
      - {step: "4", that: The UE drops its attach and accepts the detach, by: accepts-detach}
      - {step: "13Ba1, 13Ba4", that: "If it accepts a detach with \"re-attach required\", it attaches again", by: re-attaches}
      - {step: "15", that: It completes the attach, by: completes-attach}
