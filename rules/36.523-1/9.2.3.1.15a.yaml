version: 1
cases:
  - id: 36.523-1/9.2.3.1.15a
    title: "Normal tracking area update / Rejected / PLMN not allowed / Single Frequency operation"
    read: title
