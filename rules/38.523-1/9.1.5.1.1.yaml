version: 1
cases:
  - id: 38.523-1/9.1.5.1.1
    title: "Initial registration / Success / 5G-GUTI reallocation, last visited TAI"
    read: title
    rules:
      - {is: 24.501/5.5.1.2.2/registers-with-guti, with: 'ue.has_guti'}
      - {is: 24.501/5.5.1.2.2/last-visited-tai, with: 'known(ue.has_last_tai)'}
      - {is: 24.501/5.5.1.2.4/completes-registration, with: 'ue.procedure in ["attach", "update"]'}
