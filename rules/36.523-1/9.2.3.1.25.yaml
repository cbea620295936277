version: 1
cases:
  - id: 36.523-1/9.2.3.1.25
    title: "Normal tracking area update / Abnormal case / Failure after 5 attempts due to no network response"
    read: title
    rules:
      - {is: 24.301/5.5.3.2.6/waits-t3402, with: 'ue.attempts >= 5 and ue.failure != "eps-only" and ue.last_procedure == "update" and ue.lte_normal and ue.failure != "rejected"'}
      - {is: 24.301/5.5.3.2.6/identities-after-five, with: 'ue.attempts >= 5 and ue.failure != "eps-only" and ue.last_procedure == "update" and ue.lte_normal and ue.failure != "rejected"'}
