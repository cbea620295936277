version: 1
cases:
  - id: 38.523-1/9.4.1.1
    title: "NR NTN / GNSS position reporting / reject cause #78"
    read: title
