version: 1
cases:
  - id: 36.523-1/9.2.2.1.8
    title: "UE initiated detach / Abnormal case / Detach and EMM common procedure collision"
    read: title
    rules:
      - {is: 24.301/5.5.2.2.4/ignores-reallocation, with: 'ue.lte and ue.procedure == "detach"'}
