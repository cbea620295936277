version: 1
cases:
  - id: 38.523-1/9.1.4.1
    title: "Generic UE configuration update / New 5G-GUTI, NITZ, registration requested, network slicing indication, new allowed NSSAI / Acknowledgement from the UE"
    read: title
    rules:
      - {is: 24.501/5.4.4.3/acknowledges-update, with: 'ue.procedure == "none"'}
