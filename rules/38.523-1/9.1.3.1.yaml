version: 1
cases:
  - id: 38.523-1/9.1.3.1
    title: "Identification procedure"
    read: title
    rules:
      - {is: 24.501/5.4.3.3/gives-identity}
