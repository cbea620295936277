version: 1
cases:
  - id: 36.523-1/9.2.1.1.2a
    title: "Attach Procedure / AttachWithIMSI configured / Selected PLMN is neither the registered PLMN nor in the list of equivalent PLMNs / Success"
    read: title
