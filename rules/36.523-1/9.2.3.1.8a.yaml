version: 1
cases:
  - id: 36.523-1/9.2.3.1.8a
    title: "Normal tracking area update / low priority override"
    read: title
