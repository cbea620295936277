version: 1
cases:
  - id: 36.523-1/9.2.3.2.16
    title: "Combined tracking area update / rejected / Not authorized for this CSG"
    read: steps
    checks:
      - {step: "5, 11", that: "No update on the CSG cell, also after registering elsewhere", by: TP1}
      - {step: 7, that: An update with IMSI attach and the same key set on another cell, by: TP2}
