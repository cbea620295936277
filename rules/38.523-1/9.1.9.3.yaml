version: 1
cases:
  - id: 38.523-1/9.1.9.3
    title: "RACS / PLMN change within registration area / From NW assigned to Manufacturer assigned UE Radio Capability ID"
    read: title
