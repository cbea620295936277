version: 1
cases:
  - id: 36.523-1/9.2.1.1.16
    title: "Attach / Rejected / EPS services not allowed in this PLMN"
    read: title
    rules:
      - {is: 24.301/5.5.1.2.5/reject-14-stays-away, with: 'ue.lte_normal'}
      - {is: 24.301/5.5.1.2.5/reject-14-fresh-attach, with: 'ue.lte_normal'}
