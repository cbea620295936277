version: 1
cases:
  - id: 38.523-1/9.1.5.1.15
    title: "Initial registration / Success / Extended and spare fields in Registration Accept message"
    read: steps
    rules:
      - {is: 24.501/5.5.1.2.4/completes-registration, with: 'has("RAN timing synchronization") ?? false'}
    checks:
      - {step: "16", that: The UE completes an accept with an IE of a later release, by: completes-registration}
