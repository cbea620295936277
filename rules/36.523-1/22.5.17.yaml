version: 1
cases:
  - id: 36.523-1/22.5.17
    title: "NB-IoT / Attach Success /Normal tracking area update accepted / Periodic tracking area update T3412 Extended Value / PSM"
    read: title
    rules:
      - {is: 24.301/5.5.3.2.2/updates-with-guti, with: 'ue.nb_iot'}
      - {is: 24.301/5.5.3.2.2/update-last-visited-tai, with: 'ue.nb_iot'}
      - {is: 24.301/5.5.3.2.4/completes-update, with: 'ue.nb_iot and ue.procedure == "update"'}
      - {is: 24.301/5.3.5/periodic-not-early, with: 'ue.nb_iot and ue.extended_periodic'}
      - {is: 24.301/5.3.5/periodic-on-time, with: 'ue.bench and ue.nb_iot and ue.extended_periodic'}
