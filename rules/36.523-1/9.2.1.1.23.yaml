version: 1
cases:
  - id: 36.523-1/9.2.1.1.23
    title: "Attach / Abnormal case / Repeated rejects for network failures"
    read: title
    rules:
      - {is: 24.301/5.5.1.2.6/waits-t3411, with: 'ue.failure in ["no-answer", "released", "rejected"] and ue.last_procedure == "attach" and ue.lte_normal and ue.failure == "rejected"'}
      - {is: 24.301/5.5.1.2.6/waits-t3402, with: 'ue.attempts >= 5 and ue.failure != "eps-only" and ue.last_procedure == "attach" and ue.lte_normal and ue.failure == "rejected"'}
      - {is: 24.301/5.5.1.2.6/identities-after-five, with: 'ue.attempts >= 5 and ue.failure != "eps-only" and ue.last_procedure == "attach" and ue.lte_normal and ue.failure == "rejected"'}
