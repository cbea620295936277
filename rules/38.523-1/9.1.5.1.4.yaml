version: 1
cases:
  - id: 38.523-1/9.1.5.1.4
    title: "Initial registration / 5GS services / MICO mode / TAI list handling"
    read: title
