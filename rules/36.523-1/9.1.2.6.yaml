version: 1
cases:
  - id: 36.523-1/9.1.2.6
    title: "Abnormal cases / Network failing the authentication check"
    read: title
