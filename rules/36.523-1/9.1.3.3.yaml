version: 1
cases:
  - id: 36.523-1/9.1.3.3
    title: "No emergency bearer service / NAS security mode command with EIA0 not accepted by the UE"
    read: title
    rules:
      - {is: 24.301/5.4.3.3/rejects-null-integrity, with: 'ue.lte and ue.procedure == "attach" and not ue.emergency'}
