version: 1
cases:
  - id: 38.523-1/9.1.12.1
    title: "NSAC / Initial registration / Back-off timer"
    read: title
