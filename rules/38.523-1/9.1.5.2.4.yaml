version: 1
cases:
  - id: 38.523-1/9.1.5.2.4
    title: "Mobility registration update / The lower layer requests NAS signalling connection recovery"
    read: title
