version: 1
cases:
  - id: 36.523-1/9.2.3.2.1c
    title: "Combined tracking area update / Success / CS Fallback not preferred"
    read: title
