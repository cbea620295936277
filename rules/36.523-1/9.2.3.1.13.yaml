version: 1
cases:
  - id: 36.523-1/9.2.3.1.13
    title: "Normal tracking area update / rejected / UE identity cannot be derived by the network"
    read: title
    rules:
      - {is: 24.301/5.5.3.2.5/reject-9-fresh-attach, with: '(ue.lte_normal) and not ((ue.procedure_type in ["mo-csfb", "mt-csfb"]) ?? false)'}
