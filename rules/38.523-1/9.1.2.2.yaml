version: 1
cases:
  - id: 38.523-1/9.1.2.2
    title: "Protection of initial NAS signalling messages"
    read: title
    rules:
      - {is: 24.501/4.4.6/protects-request}
      - {is: 24.501/4.4.6/replays-request, with: 'ue.procedure == "attach" and ue.asked_without_key'}
