version: 1
cases:
  - id: 36.523-1/9.2.1.1.1b
    title: "Attach Procedure / Success / Last visited TAI, TAI list and equivalent PLMN list handling / Single Frequency operation"
    read: title
