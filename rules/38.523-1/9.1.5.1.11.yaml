version: 1
cases:
  - id: 38.523-1/9.1.5.1.11
    title: "Initial registration / Rejected / Tracking area not allowed"
    read: title
    rules:
      - {is: 24.501/5.5.1.2.5/reject-12-stays-away, with: 'ue.procedure == "attach"'}
      - {is: 24.501/5.5.1.2.5/reject-12-fresh-registration, with: 'ue.procedure == "attach"'}
