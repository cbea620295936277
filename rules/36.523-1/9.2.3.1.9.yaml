version: 1
cases:
  - id: 36.523-1/9.2.3.1.9
    title: "Normal tracking area update / Correct handling of CSG list"
    read: title
