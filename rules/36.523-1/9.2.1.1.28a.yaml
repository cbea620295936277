version: 1
cases:
  - id: 36.523-1/9.2.1.1.28a
    title: "Attach / Success / IMS / Second PDN"
    read: title
