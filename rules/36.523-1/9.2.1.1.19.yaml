version: 1
cases:
  - id: 36.523-1/9.2.1.1.19
    title: "Attach / Abnormal case / Failure due to non integrity protection"
    read: title
    rules:
      - {is: 24.301/4.4.4.2/plain-attach-accept, with: '(ue.lte) and not ue.emergency'}
