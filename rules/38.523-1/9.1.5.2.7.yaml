version: 1
cases:
  - id: 38.523-1/9.1.5.2.7
    title: "Mobility and periodic registration update / Rejected / UE identity cannot be derived by the network"
    read: steps
    rules:
      - {is: 24.501/5.5.1.3.2/updates-with-guti, with: ue.bench and msg.type == "periodic"}
      - {is: 24.501/5.5.1.2.2/last-visited-tai, with: ue.bench and msg.type == "periodic"}
      - 24.501/5.5.1.3.5/reject-9-fresh-registration
    checks:
      - {step: "2", that: "The periodic update has the 5G-GUTI, the key set and the last visited TAI", by: [updates-with-guti, last-visited-tai]}
      - {step: "5", that: The UE starts an initial registration with the SUCI and no key set, by: reject-9-fresh-registration}
