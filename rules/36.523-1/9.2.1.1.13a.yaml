version: 1
cases:
  - id: 36.523-1/9.2.1.1.13a
    title: "Attach / Rejected / PLMN not allowed / Single Frequency operation"
    read: title
