version: 1
cases:
  - id: 36.523-1/22.5.13
    title: "NB-IoT / Attach Procedure / Success / Last visited TAI, TAI list and equivalent PLMN list handling"
    read: title
    rules:
      - {is: 24.301/5.5.1.2.2/attaches-with-guti, with: 'ue.nb_iot'}
      - {is: 24.301/5.5.1.2.2/last-visited-tai, with: 'ue.nb_iot'}
      - {is: 24.301/5.5.1.2.4/completes-attach, with: 'ue.nb_iot and ue.procedure == "attach"'}
