version: 1
cases:
  - id: 38.523-1/9.1.5.1.6
    title: "Initial registration / Rejected / Illegal UE"
    read: title
    rules:
      - {is: 24.501/5.5.1.2.5/reject-27-leaves, with: 'ue.procedure == "attach"'}
      - {is: 24.501/5.5.1.2.5/reject-3-no-retry, with: 'ue.procedure == "attach"'}
      - {is: 24.501/5.5.1.2.5/reject-3-fresh-registration, with: 'ue.procedure == "attach"'}
      - {is: 24.501/5.5.1.2.5/reject-6-no-retry, with: 'ue.procedure == "attach"'}
      - {is: 24.501/5.5.1.2.5/reject-6-fresh-registration, with: 'ue.procedure == "attach"'}
      - {is: 24.501/5.5.1.2.5/reject-7-no-retry, with: 'ue.procedure == "attach"'}
      - {is: 24.501/5.5.1.2.5/reject-7-fresh-registration, with: 'ue.procedure == "attach"'}
