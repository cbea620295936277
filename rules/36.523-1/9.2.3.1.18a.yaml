version: 1
cases:
  - id: 36.523-1/9.2.3.1.18a
    title: "Normal tracking area update / Rejected / EPS services not allowed in this PLMN / Single Frequency operation"
    read: title
