version: 1
cases:
  - id: 36.523-1/9.2.3.1.8a
    title: "Normal tracking area update / low priority override"
    read: steps
    with: ue.lte_normal
    rules:
      - 24.301/4.2A/overrides-low-priority
      - {is: 24.301/6.4.1.3/answers-default-bearer, since: &override {message: PDN CONNECTIVITY REQUEST, if: '(has("Device properties") and not msg.low_priority) ?? false'}}
      - {is: 24.301/5.5.3.2.2/update-last-visited-tai, since: *override}
    checks:
      - {step: 0F, that: The default bearer of the PDN connection is answered, by: answers-default-bearer}
      - {step: 2, that: "An update in the new TA, without low priority and with the last visited TAI", by: [overrides-low-priority, update-last-visited-tai]}
