version: 1
cases:
  - id: 38.523-1/9.1.3.1
    title: "Identification procedure"
    read: steps
    rules:
      - 24.501/5.4.3.3/gives-identity
      - {is: 24.501/5.5.1.2.7/retries-after-t3511, since: {message: IDENTITY REQUEST, if: ue.bench}, optional: true}
    checks:
      - {step: "9", that: The registration is repeated after the answer is lost, by: retries-after-t3511}
      - {step: "11, 31, 33", that: "The SUCI, the IMEISV and the IMEI are given when asked for", by: gives-identity}
      - {step: "11", that: The answer is integrity protected, missing: No rule asks for integrity protection of an answer before the connection is secured}
      - {step: "26", that: No identity is given for a 5G-GUTI that the UE has deleted, by: gives-identity}
