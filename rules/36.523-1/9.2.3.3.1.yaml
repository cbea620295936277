version: 1
cases:
  - id: 36.523-1/9.2.3.3.1
    title: "First Iu mode to S1 mode inter-system change after attach"
    read: title
