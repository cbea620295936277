version: 1
cases:
  - id: 36.523-1/9.2.1.1.29
    title: Attach / Rejected / IMEI not accepted
    read: steps
    checks:
      - {step: "8", that: No further emergency attach in another TA, missing: "An emergency attach passes every ban, since the user may have called again"}
