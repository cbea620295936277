version: 1
cases:
  - id: 38.523-1/9.1.11.3
    title: "SNPN / EAP based primary authentication and key agreement / EAP-AKA' related procedures"
    read: steps
    with: ue.bench
    rules:
      - 24.501/5.4.1.2.2/answers-eap
      - {is: 24.501/5.4.1.3.5/authentication-reject, with: msg.has_eap}
      - {is: 24.501/5.5.1.2.4/completes-registration, since: {message: AUTHENTICATION REJECT, if: 'msg.has_eap ?? false'}}
    checks:
      - {step: "6, 16", that: The challenge gets its EAP response, by: answers-eap}
      - {step: 9, that: No request after the reject, by: authentication-reject}
      - {step: 25, that: REGISTRATION COMPLETE, by: completes-registration}
