version: 1
cases:
  - id: 36.523-1/9.1.5.1
    title: "EMM information procedure"
    read: title
