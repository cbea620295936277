version: 1
cases:
  - id: 36.523-1/9.2.3.1.5b
    title: "Periodic tracking area update / Accepted / PSM / T3412 Extended Value"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/5.3.5/periodic-not-early, with: ue.extended_periodic and ue.power_saving}
      - {is: 24.301/5.3.5/periodic-on-time, with: ue.extended_periodic and ue.power_saving}
      - {is: 24.301/5.5.3.2.2/updates-with-guti, with: 'ue.bench and has("T3412 extended value")'}
      - {is: 24.301/5.5.3.2.2/update-last-visited-tai, with: 'ue.bench and has("T3412 extended value")'}
      - {is: 24.301/8.2.29/announces-extended-t3412, with: 'has("T3324 value")', optional: true}
      - 24.301/5.5.3.2.2/keeps-asking-psm
    checks:
      - {step: "2, 7", that: "The update has the GUTI and the last visited TAI held, and announces the extended timer", by: [updates-with-guti, update-last-visited-tai, announces-extended-t3412]}
      - {step: 2, that: "It comes when the user asks, with the timers that the user chose", unseen: An actions file cannot express the user's request}
      - {step: 7, that: "A periodic update when the extended T3412 ends, which asks for T3324 again", by: [periodic-not-early, periodic-on-time, keeps-asking-psm]}
