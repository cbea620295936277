version: 1
cases:
  - id: 38.523-1/9.1.1.4
    title: "5G AKA based primary authentication and key agreement / 5G-AKA related procedures"
    read: title
    rules:
      - {is: 24.501/5.4.1.3.3/answers-authentication}
      - {is: 24.501/5.4.1.3.3/right-response}
