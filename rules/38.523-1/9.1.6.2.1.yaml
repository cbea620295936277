version: 1
cases:
  - id: 38.523-1/9.1.6.2.1
    title: "Network-initiated de-registration / de-registration for 3GPP access / re-registration required"
    read: title
    rules:
      - {is: 24.501/5.5.2.3.2/registers-again, with: '(ue.procedure != "detach") ?? true'}
