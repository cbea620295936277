version: 1
cases:
  - id: 36.523-1/9.2.3.1.5
    title: "Periodic tracking area update / accepted"
    read: title
    rules:
      - {is: 24.301/5.3.5/periodic-not-early, with: 'ue.lte and not ue.extended_periodic'}
      - {is: 24.301/5.3.5/periodic-on-time, with: 'ue.bench and ue.lte and not ue.extended_periodic'}
