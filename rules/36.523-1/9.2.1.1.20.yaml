version: 1
cases:
  - id: 36.523-1/9.2.1.1.20
    title: "Attach / Abnormal case / Access barred because of access class barring or NAS signalling connection establishment rejected by the network"
    read: title
