version: 1
cases:
  - id: 36.523-1/9.1.3.1
    title: "NAS security mode command accepted by the UE"
    read: title
    rules:
      - {is: 24.301/5.4.3.3/completes-security-mode, with: 'ue.lte'}
