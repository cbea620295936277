version: 1
cases:
  - id: 36.523-1/9.2.3.3.4
    title: "First S1 mode to Iu mode inter-system change after attach"
    read: title
