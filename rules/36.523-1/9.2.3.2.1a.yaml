version: 1
cases:
  - id: 36.523-1/9.2.3.2.1a
    title: "Combined tracking area update / Successful / Check of last visited TAI and handling of TAI list, LAI and TMSI"
    read: title
    rules:
      - {is: 24.301/5.5.3.2.2/update-last-visited-tai, with: 'ue.lte_combined'}
