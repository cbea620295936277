version: 1
cases:
  - id: 38.523-1/9.1.5.1.15
    title: "Initial registration / Success / Extended and spare fields in Registration Accept message"
    read: title
