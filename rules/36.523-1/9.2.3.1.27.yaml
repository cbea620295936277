version: 1
cases:
  - id: 36.523-1/9.2.3.1.27
    title: "Normal tracking area update / Abnormal case / Change of cell into a new tracking area"
    read: title
    rules:
      - {is: 24.301/5.5.3.2.6/restarts-in-new-ta, with: 'ue.lte and ue.procedure == "update" and not cell.request_ta and not (cell.listed ?? false)'}
