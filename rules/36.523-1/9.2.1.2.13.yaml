version: 1
cases:
  - id: 36.523-1/9.2.1.2.13
    title: "Combined attach / Rejected / No suitable cells in tracking area"
    read: title
    rules:
      - {is: 24.301/5.5.1.2.5/reject-15-stays-away, with: 'ue.lte_combined'}
      - {is: 24.301/5.5.1.2.5/reject-15-fresh-attach, with: 'ue.lte_combined'}
      - {is: 24.301/5.5.1.2.5/reject-15-moves-on, with: 'ue.lte_combined'}
