version: 1
cases:
  - id: 36.523-1/9.2.1.1.15a
    title: "Attach / Rejected / Roaming not allowed in this tracking area / Single Frequency operation"
    read: title
