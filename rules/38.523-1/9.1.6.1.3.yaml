version: 1
cases:
  - id: 38.523-1/9.1.6.1.3
    title: "UE-initiated de-registration / Abnormal / Change of cell into a new tracking area"
    read: title
