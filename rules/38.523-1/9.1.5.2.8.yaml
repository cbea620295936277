version: 1
cases:
  - id: 38.523-1/9.1.5.2.8
    title: "Mobility and periodic registration update / Rejected / Implicitly de-registered"
    read: steps
    rules:
      - {is: 24.501/5.5.1.3.2/updates-with-guti, with: ue.bench and msg.type == "mobility"}
      - 24.501/5.5.1.3.5/reject-10-registers
      - {is: 24.501/5.5.1.2.2/last-visited-tai, since: {message: REGISTRATION REJECT, cause: 10}}
      - 24.501/5.5.1.3.5/reject-10-drops-partial-context
    checks:
      - {step: "2", that: The update has the 5G-GUTI and the key set, by: updates-with-guti}
      - {step: "10", that: The UE starts an initial registration with its 5G-GUTI and last visited TAI, by: [reject-10-registers, last-visited-tai]}
      - {step: "10", that: "It names the current key set, and not the partial one", by: reject-10-drops-partial-context}
      - {step: "12", that: "It rejects a command that names the partial one, with #24", by: reject-10-drops-partial-context}
