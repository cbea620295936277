version: 1
cases:
  - id: 38.523-1/9.1.12.5
    title: "NSAC / De-registration / 5GMM cause value #62 and rejected NSSAI"
    read: title
