version: 1
cases:
  - id: 36.523-1/9.1.4.2
    title: "Identification procedure / IMEI / IMEISV requested"
    read: steps
    with: ue.lte
    rules:
      - 24.301/5.4.4.3/gives-equipment-identity
      - {is: 24.301/4.4.5/stays-ciphered, with: 'msg.name == "IDENTITY RESPONSE" and ((msg.identity in ["IMEI", "IMEISV"]) ?? false)'}
    checks:
      - {step: "2, 4", that: "The IMEI, and then the IMEISV, in a ciphered message", by: [gives-equipment-identity, stays-ciphered]}
      - {step: "2, 4", that: The digits are those declared for the UE, unseen: No trace holds the declaration}
