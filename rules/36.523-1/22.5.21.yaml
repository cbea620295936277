version: 1
cases:
  - id: 36.523-1/22.5.21
    title: "NB-IoT/APN rate control for MO exception data"
    read: title
