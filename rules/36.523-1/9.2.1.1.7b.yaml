version: 1
cases:
  - id: 36.523-1/9.2.1.1.7b
    title: "Attach / Success / Native GUMMEI"
    read: title
