version: 1
cases:
  - id: 36.523-1/9.2.2.1.9
    title: "UE initiated detach / Abnormal case / Change of cell into a new tracking area"
    read: title
    rules:
      - {is: 24.301/5.5.2.2.4/updates-first, with: 'ue.lte and ue.procedure == "detach" and ue.procedure_type != "imsi-detach" and not cell.listed'}
      - {is: 24.301/5.5.2.2.4/detaches-again, with: 'ue.lte and ue.detach_interrupted'}
