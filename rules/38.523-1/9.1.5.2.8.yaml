version: 1
cases:
  - id: 38.523-1/9.1.5.2.8
    title: "Mobility and periodic registration update / Rejected / Implicitly de-registered"
    read: title
    rules:
      - {is: 24.501/5.5.1.3.5/reject-10-registers, with: 'ue.procedure == "update"'}
