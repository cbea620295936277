version: 1
cases:
  - id: 36.523-1/9.2.3.1.1a
    title: "Normal tracking area update / Accepted / PSM"
    read: title
