version: 1
cases:
  - id: 36.523-1/9.1.2.3
    title: "Authentication not accepted by the network, GUTI used, authentication reject and re-authentication"
    read: title
    rules:
      - {is: 24.301/5.4.2.5/authentication-reject-no-retry, with: 'ue.lte'}
      - {is: 24.301/5.4.2.5/authentication-reject-fresh-attach, with: 'ue.lte'}
