version: 1
cases:
  - id: 38.523-1/9.1.1.5
    title: "5G AKA based primary authentication and key agreement / Reject"
    read: steps
    rules:
      - {is: 24.501/5.4.1.3.5/authentication-reject, with: 'not msg.has_eap'}
    checks:
      - {step: "9", that: No request after the reject, by: authentication-reject}
      - {step: "12", that: Registration with the SUCI and no key after a power cycle, by: authentication-reject}
