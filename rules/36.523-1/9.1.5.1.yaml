version: 1
cases:
  - id: 36.523-1/9.1.5.1
    title: "EMM information procedure"
    read: steps
    with: ue.lte
    rules:
      - 24.301/5.4.5.3/takes-information
    checks:
      - {step: "2", that: "No EMM STATUS #97 after EMM INFORMATION", by: takes-information}
      - {step: "2Aa1, 3a1, 3b1, 3c1, 3d1", that: "The UE shows the names, the time and the time zone", unseen: They show only on the display or in an AT answer}
