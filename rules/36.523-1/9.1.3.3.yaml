version: 1
cases:
  - id: 36.523-1/9.1.3.3
    title: "No emergency bearer service / NAS security mode command with EIA0 not accepted by the UE"
    read: steps
    with: ue.lte
    rules:
      - 24.301/5.4.3.3/rejects-null-integrity
      - {is: 24.301/4.4.4.2/plain-esm-information, since: {message: SECURITY MODE COMMAND, if: '(msg.integrity == 0) ?? false'}, optional: true}
      - {is: 24.301/4.4.4.2/plain-attach-accept, since: {message: SECURITY MODE COMMAND, if: '(msg.integrity == 0) ?? false'}}
      - {is: 24.301/4.4.2.3/protects-request, since: {message: SECURITY MODE COMMAND, if: '(msg.integrity == 0) ?? false'}}
      - {is: 24.301/5.5.1.2.6/retries-after-t3411, since: {message: SECURITY MODE COMMAND, if: '(msg.integrity == 0) ?? false'}, optional: true}
    checks:
      - {step: "6", that: SECURITY MODE REJECT for EIA0, by: rejects-null-integrity}
      - {step: "6", that: The reject is integrity protected, missing: No rule asks for integrity protection of an answer before the connection is secured}
      - {step: "9a2", that: No answer to a plain ESM INFORMATION REQUEST, by: plain-esm-information}
      - {step: "11a1", that: No answer to a plain ATTACH ACCEPT, by: plain-attach-accept}
      - {step: "11b1", that: The next attach is integrity protected, by: protects-request}
      - {step: "11b1", that: The UE attaches again, by: retries-after-t3411}
