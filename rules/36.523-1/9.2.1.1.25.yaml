version: 1
cases:
  - id: 36.523-1/9.2.1.1.25
    title: Attach / Abnormal case / Mobile originated detach required
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/5.5.2.2.1/detach-identity, as: detach-during-attach-identity, with: ue.procedure == "attach"}
      - {is: 24.301/5.2.3.2.1/stays-detached, since: {message: DETACH REQUEST, from: ue, if: ue.procedure == "attach"}, optional: true}
    checks:
      - {step: "8", that: A detach in mid-attach names the UE and its key set, by: detach-during-attach-identity}
      - {step: "8", that: The UE detaches at all when the user asks, unseen: No trace shows the user's request}
      - {step: "10", that: No answer to paging, by: stays-detached}
