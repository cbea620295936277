version: 1
cases:
  - id: 36.523-1/9.2.1.1.27a
    title: Attach Procedure / EAB broadcast handling / ExtendedAccessBarring configured in the UE
    read: steps
    checks:
      - {step: "3", that: No attach while extended access barring is on, unseen: No trace shows that the USIM configures this}
