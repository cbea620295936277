version: 1
cases:
  - id: 38.523-1/9.3.1.4
    title: "NSAC / interworking with EPC"
    read: title
