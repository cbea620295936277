version: 1
cases:
  - id: 36.523-1/9.2.3.1.22
    title: "Normal tracking area update / Abnormal case / access barred due to access class control or NAS signalling connection establishment rejected by the network"
    read: title
