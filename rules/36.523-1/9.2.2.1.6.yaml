version: 1
cases:
  - id: 36.523-1/9.2.2.1.6
    title: "UE initiated detach / Abnormal case / local detach after 5 attempts due to no network response"
    read: steps
    with: ue.lte
    rules:
      - 24.301/5.5.2.2.4/repeats-detach
      - 24.301/5.5.2.2.4/detaches-until-answered
      - {is: 24.301/5.5.2.2.1/detach-identity, with: ue.procedure == "detach" and not msg.switch_off}
      - 24.301/5.5.2.2.4/detaches-locally
    checks:
      - {step: "4, 6, 8, 10", that: "The same DETACH REQUEST again when T3421 ends, and not before", by: [repeats-detach, detaches-until-answered, detach-identity]}
      - {step: 12, that: No sixth request, by: repeats-detach}
      - {step: 14, that: No answer to a bearer modification, by: detaches-locally}
