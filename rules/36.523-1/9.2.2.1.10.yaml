version: 1
cases:
  - id: 36.523-1/9.2.2.1.10
    title: "UE initiated detach / Mapped security context"
    read: title
