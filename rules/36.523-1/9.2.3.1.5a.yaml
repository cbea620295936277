version: 1
cases:
  - id: 36.523-1/9.2.3.1.5a
    title: "Periodic tracking area update / Accepted / Per-device timer"
    read: title
    rules:
      - {is: 24.301/5.3.5/periodic-not-early, with: 'ue.lte and ue.extended_periodic and not (ue.power_saving ?? false)'}
      - {is: 24.301/5.3.5/periodic-on-time, with: 'ue.bench and ue.lte and ue.extended_periodic and not (ue.power_saving ?? false)'}
