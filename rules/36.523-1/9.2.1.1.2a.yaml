version: 1
cases:
  - id: 36.523-1/9.2.1.1.2a
    title: Attach Procedure / AttachWithIMSI configured / Selected PLMN is neither the registered PLMN nor in the list of equivalent PLMNs / Success
    read: steps
    checks:
      - {step: "2", that: "In a new PLMN the UE attaches with its IMSI, and does not update", unseen: No trace shows that the USIM configures this}
