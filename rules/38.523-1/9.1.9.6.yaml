version: 1
cases:
  - id: 38.523-1/9.1.9.6
    title: "RACS / Change in radio capability / NW assigned URCID"
    read: title
