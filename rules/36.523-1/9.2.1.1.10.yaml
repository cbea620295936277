version: 1
cases:
  - id: 36.523-1/9.2.1.1.10
    title: "Attach / rejected / illegal ME"
    read: title
