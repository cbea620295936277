version: 1
cases:
  - id: 38.523-1/9.1.5.1.5
    title: "Initial registration / Abnormal / Change of cell into a new tracking area / Failure after 5 attempts"
    read: title
    rules:
      - {is: 24.501/5.5.1.2.7/waits-t3511, with: 'ue.failure != "none"'}
      - {is: 24.501/5.5.1.2.7/waits-t3502, with: 'ue.attempts >= 5'}
