version: 1
cases:
  - id: 36.523-1/9.2.3.1.28
    title: "Normal tracking area update / Abnormal case / Tracking area updating and detach procedure collision"
    read: steps
    with: ue.lte and ue.procedure == "update"
    rules:
      - 24.301/5.5.2.3.2/accepts-detach
      - {is: 24.301/5.5.2.3.2/detach-12-stays-away, watch: 3s, optional: true}
    checks:
      - {step: 5, that: A detach during an update is accepted, by: accepts-detach}
      - {step: 7, that: No answer to a paging afterwards, by: detach-12-stays-away}
