version: 1
cases:
  - id: 36.523-1/9.3.1.3
    title: "Service Request / Mobile originating CS fallback"
    read: title
    rules:
      - {is: 24.301/5.6.1.2/service-identity, with: 'msg.name == "EXTENDED SERVICE REQUEST"'}
