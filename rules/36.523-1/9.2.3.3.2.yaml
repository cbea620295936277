version: 1
cases:
  - id: 36.523-1/9.2.3.3.2
    title: "Iu mode to S1 mode intersystem change / ISR is active / Expiry of T3312 in E-UTRAN or T3412 in UTRAN and further intersystem change"
    read: title
