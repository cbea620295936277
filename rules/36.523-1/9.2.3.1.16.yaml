version: 1
cases:
  - id: 36.523-1/9.2.3.1.16
    title: "Normal tracking area update / Rejected / tracking area not allowed"
    read: title
    rules:
      - {is: 24.301/5.5.3.2.5/reject-12-stays-away, with: 'ue.lte_normal'}
      - {is: 24.301/5.5.3.2.5/reject-12-fresh-attach, with: 'ue.lte_normal'}
      - {is: 24.301/5.5.3.2.5/reject-12-moves-on, with: 'ue.lte_normal'}
