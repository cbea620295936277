version: 1
cases:
  - id: 36.523-1/9.2.3.1.18
    title: "Normal tracking area update / Rejected / EPS services not allowed in this PLMN"
    read: title
    rules:
      - {is: 24.301/5.5.3.2.5/reject-14-stays-away, with: 'ue.lte_normal'}
      - {is: 24.301/5.5.3.2.5/reject-14-fresh-attach, with: 'ue.lte_normal'}
