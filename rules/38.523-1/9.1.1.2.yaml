version: 1
cases:
  - id: 38.523-1/9.1.1.2
    title: "EAP based primary authentication and key agreement / Reject"
    read: steps
    rules:
      - {is: 24.501/5.4.1.2.2.4/refuses-other-network, optional: true}
      - {is: 24.501/5.4.1.2.2/answers-eap, since: {message: AUTHENTICATION RESPONSE, if: '(msg.eap_subtype == 2) ?? false'}}
      - {is: 24.501/5.4.1.3.5/authentication-reject, with: 'msg.has_eap'}
    checks:
      - {step: "6", that: A challenge for another serving network is rejected, by: refuses-other-network}
      - {step: "8, 10", that: The challenge and the notification get their responses, by: answers-eap}
      - {step: "13", that: No request after the reject, by: authentication-reject}
      - {step: "16", that: Registration with the SUCI and no key after a power cycle, by: authentication-reject}
