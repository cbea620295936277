version: 1
cases:
  - id: 38.523-1/9.1.5.1.8
    title: "Initial registration / Rejected / Serving network not authorized"
    read: title
    rules:
      - {is: 24.501/5.5.1.2.5/reject-73-stays-away, with: 'ue.procedure == "attach"'}
      - {is: 24.501/5.5.1.2.5/reject-73-fresh-registration, with: 'ue.procedure == "attach"'}
