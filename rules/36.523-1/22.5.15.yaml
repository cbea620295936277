version: 1
cases:
  - id: 36.523-1/22.5.15
    title: "NB-IoT / Normal tracking area update / low priority override"
    read: title
