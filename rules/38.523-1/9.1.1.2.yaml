version: 1
cases:
  - id: 38.523-1/9.1.1.2
    title: "EAP based primary authentication and key agreement / Reject"
    read: title
    rules:
      - {is: 24.501/5.4.1.3.5/authentication-reject, with: 'msg.has_eap'}
