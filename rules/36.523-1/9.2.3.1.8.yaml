version: 1
cases:
  - id: 36.523-1/9.2.3.1.8
    title: "UE receives an indication that the RRC connection was released with cause \"load balancing TAU required\""
    read: title
    rules:
      - {is: 24.301/5.5.3.2.2/load-balancing, with: 'ue.state == "EMM-REGISTERED.NORMAL-SERVICE"'}
