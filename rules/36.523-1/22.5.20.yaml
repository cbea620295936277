version: 1
cases:
  - id: 36.523-1/22.5.20
    title: "NB-IoT/ UE in NB-S1 mode supporting control plane data back-off timer/ Service reject with extended wait time CP data/ Release with extended wait time CP data/ Attach accept with extended wait time CP data"
    read: title
