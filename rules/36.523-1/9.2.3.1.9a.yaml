version: 1
cases:
  - id: 36.523-1/9.2.3.1.9a
    title: "Normal tracking area update / NAS signalling connection recovery"
    read: steps
    with: ue.lte
    rules:
      - 24.301/5.3.1.1/recovers-connection
      - {is: 24.301/5.5.3.2.2/updates-with-guti, since: &lost {message: RELEASE, if: release.radio_lost}}
      - {is: 24.301/5.5.3.2.2/update-last-visited-tai, since: *lost}
    checks:
      - {step: 4, that: "After a refused re-establishment, an update of the usual type with the GUTI and the last visited TAI", by: [recovers-connection, updates-with-guti, update-last-visited-tai]}
