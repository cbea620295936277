version: 1
cases:
  - id: 36.523-1/9.2.3.3.3
    title: "Iu mode to S1 mode intersystem change / Periodic TAU and RAU / ISR activated, T34xx expired"
    read: title
