version: 1
cases:
  - id: 36.523-1/9.2.4.1.2
    title: "Attach & Normal tracking area update Procedure / Success / With and without Idle eDRX and PSM parameters"
    read: title
