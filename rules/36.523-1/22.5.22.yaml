version: 1
cases:
  - id: 36.523-1/22.5.22
    title: "NB-IoT / Tracking area update / Inter-RAT change between NB-IoT and E-UTRA"
    read: title
