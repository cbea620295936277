version: 1
cases:
  - id: 36.523-1/9.2.3.1.9a
    title: "Normal tracking area update / NAS signalling connection recovery"
    read: title
