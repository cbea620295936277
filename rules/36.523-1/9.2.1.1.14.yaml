version: 1
cases:
  - id: 36.523-1/9.2.1.1.14
    title: "Attach / rejected / tracking area not allowed"
    read: title
    rules:
      - {is: 24.301/5.5.1.2.5/reject-12-stays-away, with: 'ue.lte_normal'}
      - {is: 24.301/5.5.1.2.5/reject-12-fresh-attach, with: 'ue.lte_normal'}
      - {is: 24.301/5.5.1.2.5/reject-12-moves-on, with: 'ue.lte_normal'}
