version: 1
cases:
  - id: 36.523-1/9.2.2.1.2
    title: "UE initiated detach / USIM removed from the UE"
    read: title
