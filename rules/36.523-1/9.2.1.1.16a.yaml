version: 1
cases:
  - id: 36.523-1/9.2.1.1.16a
    title: "Attach / Rejected / EPS services not allowed in this PLMN / Single Frequency operation"
    read: title
