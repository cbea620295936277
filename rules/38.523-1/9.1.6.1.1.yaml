version: 1
cases:
  - id: 38.523-1/9.1.6.1.1
    title: "UE-initiated de-registration / Switch off / Abnormal / De-registration and 5GMM common procedure collision"
    read: title
    rules:
      - {is: 24.501/5.5.2.2.1/deregisters-with-guti, with: 'ue.has_guti'}
