version: 1
cases:
  - id: 36.523-1/9.2.3.1.5b
    title: "Periodic tracking area update / Accepted / PSM / T3412 Extended Value"
    read: title
    rules:
      - {is: 24.301/5.3.5/periodic-not-early, with: 'ue.lte and ue.extended_periodic and ue.power_saving'}
      - {is: 24.301/5.3.5/periodic-on-time, with: 'ue.bench and ue.lte and ue.extended_periodic and ue.power_saving'}
