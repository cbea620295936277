version: 1
cases:
  - id: 36.523-1/9.1.3.2
    title: "NAS security mode command not accepted by the UE"
    read: steps
    with: ue.lte
    rules:
      - 24.301/5.4.3.5/rejects-changed-capabilities
      - {is: 24.301/5.4.3.5/names-mismatch, optional: true}
      - {is: 24.301/5.4.4.3/gives-imsi, since: {message: SECURITY MODE REJECT, cause: 23}}
    checks:
      - {step: "6", that: "SECURITY MODE REJECT #23 for altered capabilities", by: [rejects-changed-capabilities, names-mismatch]}
      - {step: "8", that: A plain request for the IMSI is still answered, by: gives-imsi}
