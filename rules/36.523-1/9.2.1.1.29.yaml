version: 1
cases:
  - id: 36.523-1/9.2.1.1.29
    title: "Attach / Rejected / IMEI not accepted"
    read: title
