version: 1
cases:
  - id: 36.523-1/9.2.3.1.5a
    title: "Periodic tracking area update / Accepted / Per-device timer"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/5.3.5/periodic-not-early, with: 'ue.extended_periodic and not (ue.power_saving ?? false)'}
      - {is: 24.301/5.3.5/periodic-on-time, with: 'ue.extended_periodic and not (ue.power_saving ?? false)'}
      - {is: 24.301/5.5.3.2.2/updates-with-guti, with: 'ue.bench and ue.extended_periodic and not (ue.power_saving ?? false)', since: &periodic {message: TAU REQUEST, if: msg.type == "periodic"}}
      - {is: 24.301/5.5.3.2.2/update-last-visited-tai, with: 'ue.bench and ue.extended_periodic and not (ue.power_saving ?? false)', since: *periodic}
      - {is: 24.301/5.5.3.2.4/completes-update, with: 'ue.bench and ue.extended_periodic and not (ue.power_saving ?? false)', since: *periodic}
      - {is: 24.301/8.2.29/announces-extended-t3412, with: 'not has("T3324 value")', optional: true}
    checks:
      - {step: "11, 16", that: A periodic update when the extended T3412 ends, by: [periodic-not-early, periodic-on-time]}
      - {step: "11, 16", that: "It has the GUTI and the last visited TAI held, and announces the extended timer", by: [updates-with-guti, update-last-visited-tai, announces-extended-t3412]}
      - {step: "13, 18", that: The update is completed, by: completes-update}
