version: 1
cases:
  - id: 36.523-1/9.1.2.7
    title: "Authentication not accepted by the UE/ non-EPS authentication unacceptable"
    read: title
    rules:
      - {is: 24.301/5.4.2.6/refuses-non-eps-challenge, with: 'ue.lte'}
