version: 1
cases:
  - id: 38.523-1/9.1.1.1
    title: "EAP based primary authentication and key agreement / EAP-AKA' related procedures"
    read: steps
    rules:
      - 24.501/5.4.1.2.2/answers-eap
      - {is: 24.501/5.4.1.3.3/answers-authentication, since: {message: AUTHENTICATION REQUEST, if: 'msg.has_eap ?? false'}}
      - {is: 24.501/5.4.1.3.3/right-response, with: 'msg.has_eap', optional: true}
      - {is: 24.501/5.5.1.2.4/completes-registration, since: {message: AUTHENTICATION REQUEST, if: 'msg.has_eap ?? false'}}
    checks:
      - {step: "6", that: An AKA'-Identity response with the identity, by: [answers-eap, answers-authentication]}
      - {step: "8", that: The challenge is refused for its sequence number, unseen: Only the USIM knows which sequence numbers it accepts}
      - {step: "8", that: The synchronization failure has the AUTS, by: answers-eap}
      - {step: "10", that: The right response to a sound challenge, by: [answers-eap, right-response]}
      - {step: "19", that: REGISTRATION COMPLETE, by: completes-registration}
