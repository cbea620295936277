version: 1
cases:
  - id: 36.523-1/9.2.2.1.10
    title: "UE initiated detach / Mapped security context"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/5.5.3.2.2/comes-from-2g-3g, since: {message: ATTACH REJECT, cause: 8}}
      - 24.301/4.4.2.1/drops-mapped-context
      - {is: 24.301/4.4.2.1/no-native-context, optional: true}
    checks:
      - {step: 8-15, that: The UE attaches on 3G, unseen: Those steps are on 3G}
      - {step: 17-24, that: "An update with a nonce, from which the network makes a mapped context", by: comes-from-2g-3g}
      - {step: 29, that: "After a power cycle, an attach that does not name the mapped context", by: drops-mapped-context}
      - {step: 29, that: That attach names no native key set either, by: no-native-context}
