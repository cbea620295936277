version: 1
cases:
  - id: 36.523-1/9.2.2.1.7
    title: "UE initiated detach / Abnormal case / Detach procedure collision"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/5.5.2.3.2/accepts-detach, with: ue.procedure == "detach"}
      - {is: 24.301/4.4.2.3/protects-request, since: {message: DETACH REQUEST, from: network, if: ue.procedure == "detach"}, optional: true}
    checks:
      - {step: 5, that: DETACH ACCEPT although the UE's own detach is pending, by: accepts-detach}
      - {step: 7a2, that: An attach that follows is protected, by: protects-request}
      - {step: "7a2, 7b1", that: "The UE attaches again or stays away, as it declares", unseen: "Both are lawful, and the declaration is in no trace"}
