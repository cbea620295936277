version: 1
cases:
  - id: 36.523-1/9.2.3.1.15
    title: "Normal tracking area update / Rejected / PLMN not allowed"
    read: title
    rules:
      - {is: 24.301/5.5.3.2.5/reject-11-stays-away, with: 'ue.lte_normal'}
      - {is: 24.301/5.5.3.2.5/reject-11-fresh-attach, with: 'ue.lte_normal'}
