version: 1
cases:
  - id: 36.523-1/9.2.3.1.8
    title: "UE receives an indication that the RRC connection was released with cause \"load balancing TAU required\""
    read: steps
    rules:
      - 24.301/5.5.3.2.2/load-balancing
      - {is: 24.301/D.1/signalling-cause, with: ue.rebalancing}
    checks:
      - {step: 1A, that: "The connection is opened for signalling, without the S-TMSI", by: [signalling-cause, load-balancing]}
      - {step: 1C, that: The UE names no registered MME, by: load-balancing}
      - {step: 2, that: "It updates, with its usual update type", by: load-balancing}
