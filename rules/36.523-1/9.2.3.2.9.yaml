version: 1
cases:
  - id: 36.523-1/9.2.3.2.9
    title: "Combined tracking area update / Rejected / UE identity cannot be derived by the network"
    read: title
    rules:
      - {is: 24.301/5.5.3.2.5/reject-9-fresh-attach, with: '(ue.lte_combined) and not ((ue.procedure_type in ["mo-csfb", "mt-csfb"]) ?? false)'}
