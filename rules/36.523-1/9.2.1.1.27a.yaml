version: 1
cases:
  - id: 36.523-1/9.2.1.1.27a
    title: "Attach Procedure / EAB broadcast handling / ExtendedAccessBarring configured in the UE"
    read: title
