version: 1
cases:
  - id: 36.523-1/9.2.4.1.1
    title: "Attach and Normal tracking area update Procedure / Success / With and without Idle eDRX parameters"
    read: title
