version: 1
cases:
  - id: 36.523-1/9.2.2.2.14
    title: "NW initiated detach / Abnormal case / EMM cause not included"
    read: steps
    rules:
      - 24.301/5.5.2.3.4/no-cause
    checks:
      - {step: 4, that: "An attach with the IMSI, no key set and no last visited TAI when T3402 ends, and not before", by: no-cause}
