version: 1
cases:
  - id: 38.523-1/9.1.5.2.7
    title: "Mobility and periodic registration update / Rejected / UE identity cannot be derived by the network"
    read: title
    rules:
      - {is: 24.501/5.5.1.3.5/reject-9-fresh-registration, with: 'ue.procedure == "update"'}
