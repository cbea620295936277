version: 1
cases:
  - id: 36.523-1/9.2.3.2.17
    title: "Combined tracking area update / Abnormal case / handling of the EPS tracking area updating attempt counter"
    read: title
    rules:
      - {is: 24.301/5.5.3.2.6/waits-t3411, with: 'ue.failure in ["no-answer", "released", "rejected"] and ue.last_procedure == "update" and ue.lte_combined'}
      - {is: 24.301/5.5.3.2.6/waits-t3402, with: 'ue.attempts >= 5 and ue.failure != "eps-only" and ue.last_procedure == "update" and ue.lte_combined'}
      - {is: 24.301/5.5.3.2.6/identities-after-five, with: 'ue.attempts >= 5 and ue.failure != "eps-only" and ue.last_procedure == "update" and ue.lte_combined'}
