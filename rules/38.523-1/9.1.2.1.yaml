version: 1
cases:
  - id: 38.523-1/9.1.2.1
    title: "NAS Security Mode Command"
    read: steps
    rules:
      - 24.501/5.4.2.5/rejects-changed-capabilities
      - {is: 24.501/5.4.3.3/gives-identity, since: SECURITY MODE REJECT}
      - 24.501/5.4.2.3/completes-security-mode
      - {is: 24.501/4.4.6/replays-request, since: SECURITY MODE REJECT}
    checks:
      - {step: "4", that: "SECURITY MODE REJECT #23 for altered capabilities", by: rejects-changed-capabilities}
      - {step: "6, 11", that: "The SUCI, and later the IMEI, is given when asked for", by: gives-identity}
      - {step: "8", that: SECURITY MODE COMPLETE with the IMEISV and the whole request, by: [completes-security-mode, replays-request]}
