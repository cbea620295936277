version: 1
cases:
  - id: 36.523-1/9.2.1.1.25
    title: "Attach / Abnormal case / Mobile originated detach required"
    read: title
    rules:
      - {is: 24.301/5.5.2.2.1/detach-identity, as: detach-during-attach-identity, with: 'ue.lte and ue.procedure == "attach"'}
