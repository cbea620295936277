version: 1
cases:
  - id: 36.523-1/9.2.1.1.15
    title: "Attach / rejected / roaming not allowed in this tracking area"
    read: title
    rules:
      - {is: 24.301/5.5.1.2.5/reject-13-stays-away, with: 'ue.lte_normal'}
      - {is: 24.301/5.5.1.2.5/reject-13-fresh-attach, with: 'ue.lte_normal'}
      - {is: 24.301/5.5.1.2.5/reject-13-moves-on, with: 'ue.lte_normal'}
