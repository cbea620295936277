version: 1
cases:
  - id: 36.523-1/9.2.2.1.6
    title: "UE initiated detach / Abnormal case / local detach after 5 attempts due to no network response"
    read: title
    rules:
      - {is: 24.301/5.5.2.2.4/repeats-detach, with: 'ue.lte and ue.procedure == "detach" and ue.connected'}
