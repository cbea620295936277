version: 1
cases:
  - id: 38.523-1/9.1.6.1.2
    title: "UE-initiated de-registration / Normal de-registration / Abnormal / Transmission failure without TAI change from lower layers, de-registration and 5GMM common procedure collision, T3521 timeout"
    read: steps
    rules:
      - {is: 24.501/5.4.1.3.3/answers-authentication, with: ue.procedure == "detach"}
      - 24.501/5.5.2.2.6/repeats-deregistration
      - 24.501/5.5.2.2.6/deregisters-until-answered
    checks:
      - {step: "2, 26", that: The UE de-registers when the user asks, unseen: No trace shows that the user asked}
      - {step: "4", that: It sends the request again after a handover in the same TA, by: deregisters-until-answered}
      - {step: "4", that: "It does so at once, since the first was not acknowledged", unseen: No trace shows that the radio reported a transmission failure}
      - {step: "6", that: It answers a challenge meanwhile, by: answers-authentication}
      - {step: "28, 30, 32, 34", that: "It repeats the request when T3521 ends, and not before", by: [repeats-deregistration, deregisters-until-answered]}
      - {step: "36", that: There is no sixth request, by: repeats-deregistration}
