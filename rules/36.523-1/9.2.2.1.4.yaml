version: 1
cases:
  - id: 36.523-1/9.2.2.1.4
    title: "UE initiated detach / CS fallback capability of the UE is disabled"
    read: title
