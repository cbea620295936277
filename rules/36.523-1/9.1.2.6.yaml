version: 1
cases:
  - id: 36.523-1/9.1.2.6
    title: "Abnormal cases / Network failing the authentication check"
    read: steps
    with: ue.lte
    watch: 18s
    rules:
      - 24.301/5.4.2.7/bars-false-cell
      - 24.301/5.4.2.7/tries-another-cell
    checks:
      - {step: "7", that: "After T3418 the UE attaches on the other cell, and not on the first", by: [bars-false-cell, tries-another-cell]}
