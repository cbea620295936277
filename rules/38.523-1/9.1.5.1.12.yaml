version: 1
cases:
  - id: 38.523-1/9.1.5.1.12
    title: "Initial registration / Rejected / Roaming not allowed in this tracking area"
    read: title
    rules:
      - {is: 24.501/5.5.1.2.5/reject-13-stays-away, with: 'ue.procedure == "attach"'}
      - {is: 24.501/5.5.1.2.5/reject-13-fresh-registration, with: 'ue.procedure == "attach"'}
