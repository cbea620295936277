version: 1
cases:
  - id: 36.523-1/9.3.1.7
    title: "Service Request / Rejected / UE identity cannot be derived by the network"
    read: title
    rules:
      - {is: 24.301/5.6.1.5/reject-9-fresh-attach, with: '(ue.lte) and not ((ue.procedure_type in ["mo-csfb", "mt-csfb"]) ?? false)'}
