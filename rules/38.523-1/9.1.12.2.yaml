version: 1
cases:
  - id: 38.523-1/9.1.12.2
    title: "NSAC / Initial registration / Back-off timer is not provided or zero"
    read: title
