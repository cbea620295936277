version: 1
cases:
  - id: 36.523-1/11.2.8a
    title: "Attach for emergency bearer services / Rejected / No suitable cells in tracking area / Emergency call using the CS domain / CDMA2000 1xRTT"
    read: purposes
    checks:
      - {step: "TP1", that: "After #15 to its emergency attach, the UE makes the call in the CS domain", unseen: Those steps are on 1xRTT}
