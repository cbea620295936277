version: 1
cases:
  - id: 36.523-1/11.2.8
    title: "Attach for emergency bearer services / Rejected / No suitable cells in tracking area / Emergency call using the CS domain / UTRA or GERAN"
    read: steps
    checks:
      - {step: "4a, 4b", that: "After #15 to its emergency attach, the UE makes the call in the CS domain", unseen: Those steps are on 2G or 3G}
