version: 1
cases:
  - id: 36.523-1/9.2.1.1.18
    title: "Attach / Rejected / Not authorized for this CSG"
    read: title
    rules:
      - {is: 24.301/5.5.1.2.5/reject-25-stays-away, with: 'ue.lte_normal'}
