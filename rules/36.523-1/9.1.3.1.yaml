version: 1
cases:
  - id: 36.523-1/9.1.3.1
    title: "NAS security mode command accepted by the UE"
    read: steps
    with: ue.lte
    rules:
      - 24.301/5.4.3.3/completes-security-mode
      - {is: 24.301/5.4.3.3/counts-from-zero, with: 'ue.registered ?? false'}
      - {is: 24.301/5.4.4.3/gives-imsi, with: 'ue.secure ?? false', since: {message: SECURITY MODE COMMAND, if: 'ue.bench and ((msg.asks == "IMEISV") ?? false)'}}
      - {is: 24.301/4.4.5/stays-ciphered, since: {message: SECURITY MODE COMMAND, if: 'ue.bench and ((msg.asks == "IMEISV") ?? false)'}}
    checks:
      - {step: "6, 15, 25", that: SECURITY MODE COMPLETE with the IMEISV, by: completes-security-mode}
      - {step: "10, 17, 29", that: The IMSI is given in a ciphered message, by: [gives-imsi, stays-ciphered]}
      - {step: "15", that: The NAS COUNT starts at zero under the new keys, by: counts-from-zero}
