version: 1
cases:
  - id: 38.523-1/9.1.6.1.1
    title: "UE-initiated de-registration / Switch off / Abnormal / De-registration and 5GMM common procedure collision"
    read: steps
    rules:
      - 24.501/5.5.2.2.1/says-switch-off
      - 24.501/5.5.2.2.6/ignores-while-switching-off
    checks:
      - {step: "2, 9, 13a4", that: "The UE de-registers as it is switched off, or loses its USIM", unseen: A loss of power looks the same}
      - {step: "2, 9, 13a4", that: "Its request says \"switch off\"", by: says-switch-off}
      - {step: "4", that: It does not accept the network's de-registration meanwhile, by: ignores-while-switching-off}
      - {step: "11", that: It does not give its identity meanwhile, by: ignores-while-switching-off}
