version: 1
cases:
  - id: 38.523-1/9.1.2.1
    title: "NAS Security Mode Command"
    read: title
    rules:
      - {is: 24.501/5.4.2.3/completes-security-mode}
      - {is: 24.501/5.4.2.5/rejects-changed-capabilities, with: 'ue.procedure in ["attach", "update"]'}
