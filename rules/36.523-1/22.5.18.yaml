version: 1
cases:
  - id: 36.523-1/22.5.18
    title: "NB-IoT / Attach & Normal tracking area update Procedure / Success / without Idle eDRX parameters / With Idle eDRX parameters/ With and without Idle eDRX and PSM parameters"
    read: title
