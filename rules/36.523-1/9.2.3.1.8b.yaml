version: 1
cases:
  - id: 36.523-1/9.2.3.1.8b
    title: "Normal tracking area update / EAB broadcast handling / ExtendedAccessBarring configured in the UE / ExtendedAccessBarring and Override_ExtendedAccessBarring configured in the UE"
    read: title
