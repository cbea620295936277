version: 1
cases:
  - id: 36.523-1/9.2.3.1.8b
    title: "Normal tracking area update / EAB broadcast handling / ExtendedAccessBarring configured in the UE / ExtendedAccessBarring and Override_ExtendedAccessBarring configured in the UE"
    read: steps
    checks:
      - {step: 2, that: No update on a cell that broadcasts extended access barring, unseen: Only the USIM says that the barring applies to the UE}
      - {step: 4, that: "An attach there, by a UE that may override it", unseen: Only the USIM says that the UE may override it}
