version: 1
cases:
  - id: 38.523-1/9.1.5.1.9
    title: "Initial registration / Abnormal / Change of cell into a new tracking area"
    read: title
