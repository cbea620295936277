version: 1
cases:
  - id: 36.523-1/9.2.1.1.7a
    title: "Attach Procedure / Success / List of equivalent PLMNs in the ATTACH ACCEPT message / Single Frequency operation"
    read: title
