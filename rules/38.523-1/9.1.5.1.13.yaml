version: 1
cases:
  - id: 38.523-1/9.1.5.1.13
    title: "Initial registration / Rejected / No suitable cells in tracking area"
    read: title
    rules:
      - {is: 24.501/5.5.1.2.5/reject-15-stays-away, with: 'ue.procedure == "attach"'}
      - {is: 24.501/5.5.1.2.5/reject-15-fresh-registration, with: 'ue.procedure == "attach"'}
