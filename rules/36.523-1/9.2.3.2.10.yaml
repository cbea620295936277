version: 1
cases:
  - id: 36.523-1/9.2.3.2.10
    title: "Combined tracking area update / Rejected / UE implicitly detached"
    read: title
    rules:
      - {is: 24.301/5.5.3.2.5/reject-10-attaches, with: '(ue.lte_combined) and not ((ue.procedure_type in ["mo-csfb", "mt-csfb"]) ?? false)'}
