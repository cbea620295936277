version: 1
cases:
  - id: 38.523-1/9.1.5.1.2
    title: "Initial registration / 5GS services / Equivalent PLMN list handling"
    read: title
