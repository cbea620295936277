version: 1
cases:
  - id: 38.523-1/9.1.6.1.2
    title: "UE-initiated de-registration / Normal de-registration / Abnormal / Transmission failure without TAI change from lower layers, de-registration and 5GMM common procedure collision, T3521 timeout"
    read: title
    rules:
      - {is: 24.501/5.5.2.2.6/repeats-deregistration, with: 'ue.procedure == "detach" and ue.connected'}
