version: 1
cases:
  - id: 36.523-1/9.2.1.2.1c
    title: "Combined attach procedure / Success / CS Fallback not preferred"
    read: title
