version: 1
cases:
  - id: 36.523-1/9.2.1.1.28
    title: "Attach / Success / IMS"
    read: title
