version: 1
cases:
  - id: 38.523-1/9.1.6.2.2
    title: "Network-initiated de-registration / De-registration for 3GPP access / Re-registration not required"
    read: steps
    rules:
      - {is: 24.501/5.5.2.3.2/accepts-deregistration, with: msg.cause == 0}
      - {is: 24.501/5.5.2.3.4/no-cause, with: msg.cause == 0}
    checks:
      - {step: "2", that: The UE accepts the de-registration, by: accepts-deregistration}
      - {step: "8", that: "When T3502 ends, it registers with the SUCI, no key set and no last visited TAI", by: no-cause}
