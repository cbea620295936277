version: 1
cases:
  - id: 36.523-1/22.5.2
    title: "NB-IoT / NAS Security / Handling of null integrity protection and null ciphering algorithms / NAS count reset to zero / Security mode command with not matching replayed security capabilities / Provision of IMEISV and IMEI"
    read: steps
    with: ue.nb_iot
    rules:
      - 24.301/5.4.3.3/rejects-null-integrity
      - 24.301/4.4.4.2/plain-identity-request
      - 24.301/5.4.3.3/completes-security-mode
      - 24.301/5.4.3.5/rejects-changed-capabilities
      - {is: 24.301/5.4.3.5/names-mismatch, optional: true}
      - 24.301/5.4.4.3/gives-equipment-identity
      - {is: 24.301/4.4.5/stays-ciphered, since: SECURITY MODE REJECT}
      - {is: 24.301/5.4.3.3/counts-from-zero, since: SECURITY MODE REJECT}
    checks:
      - {step: "8", that: SECURITY MODE REJECT for EIA0, by: rejects-null-integrity}
      - {step: "10", that: No answer to a plain request for the IMEI, by: plain-identity-request}
      - {step: "12, 27", that: "SECURITY MODE COMPLETE, with the IMEISV if it is asked for", by: completes-security-mode}
      - {step: "20", that: "A ciphered SECURITY MODE REJECT #23 for altered capabilities", by: [rejects-changed-capabilities, names-mismatch, stays-ciphered]}
      - {step: "22, 29", that: "The IMEI, and later the IMEISV, in a ciphered message", by: [gives-equipment-identity, stays-ciphered]}
      - {step: "27", that: The NAS COUNT starts at zero under the new keys, by: counts-from-zero}
