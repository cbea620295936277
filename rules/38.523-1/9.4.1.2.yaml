version: 1
cases:
  - id: 38.523-1/9.4.1.2
    title: "NR NTN / Mobility registration update / supported TACs not part of UE registration area"
    read: title
