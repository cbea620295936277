version: 1
cases:
  - id: 36.523-1/9.2.1.1.1a
    title: "Attach Procedure / Success / Last visited TAI, TAI list and equivalent PLMN list handling"
    read: title
    rules:
      - {is: 24.301/5.5.1.2.2/last-visited-tai, with: 'ue.lte_normal'}
