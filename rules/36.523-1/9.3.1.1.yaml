version: 1
cases:
  - id: 36.523-1/9.3.1.1
    title: "Service Request initiated by UE for user data"
    read: title
    rules:
      - {is: 24.301/5.6.1.2/service-identity, with: 'msg.name == "SERVICE REQUEST"'}
