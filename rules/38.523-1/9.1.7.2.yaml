version: 1
cases:
  - id: 38.523-1/9.1.7.2
    title: "Service request / CONNECTED mode user data transport / Abnormal / T3517"
    read: title
