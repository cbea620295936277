version: 1
cases:
  - id: 36.523-1/9.2.1.2.9
    title: "Combined attach / rejected / PLMN not allowed"
    read: title
    rules:
      - {is: 24.301/5.5.1.2.5/reject-11-stays-away, with: 'ue.lte_combined'}
      - {is: 24.301/5.5.1.2.5/reject-11-fresh-attach, with: 'ue.lte_combined'}
