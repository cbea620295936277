# Normal tracking area update / Rejected / No EPS bearer context activated
version: 1
rules:
  - id: 36.523-1/9.2.3.1.21/TP1
    title: "After TAU REJECT #40, attach within 30 s with the GUTI and the last visited TAI"
    clause: TS 24.301 5.5.3.2.5
    with: ue.lte
    when: {message: TAU REJECT, cause: 40}
    then:
      follow: ATTACH REQUEST
      within: window
      instead: [TAU REQUEST, ANY SERVICE REQUEST]
      having:
        - msg.identity_fits
        - msg.identity == "IMSI" or msg.last_tai_fits
    limits: The test case expects the attach in the home PLMN, which is its bench's set-up and no requirement.
---
version: 1
cases:
  - id: 36.523-1/9.2.3.1.21
    title: "Normal tracking area update / rejected / No EPS bearer context activated"
    read: steps
    checks:
      - {step: 4, that: An attach with the GUTI and the last visited TAI within 30 s, by: TP1}
