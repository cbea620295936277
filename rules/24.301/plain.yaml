# A downlink that needs integrity protection and comes without it.
version: 1
each:
  - {id: 24.301/4.4.4.2/plain-attach-accept, message: ATTACH ACCEPT, answer: ATTACH COMPLETE}
  - {id: 24.301/4.4.4.2/plain-tau-accept, message: TAU ACCEPT, answer: TAU COMPLETE}
  - {id: 24.301/4.4.4.2/plain-reallocation, message: GUTI REALLOCATION COMMAND, answer: GUTI REALLOCATION COMPLETE}
  - {id: 24.301/4.4.4.2/plain-detach, message: DETACH REQUEST, answer: DETACH ACCEPT}
  - {id: 24.301/4.4.4.2/plain-identity-request, message: IDENTITY REQUEST, answer: IDENTITY RESPONSE}
  - {id: 24.301/4.4.4.2/plain-authentication, message: AUTHENTICATION REQUEST, answer: AUTHENTICATION RESPONSE}
  - {id: 24.301/4.4.4.2/plain-security-mode, message: SECURITY MODE COMMAND, answer: SECURITY MODE COMPLETE}
  - {id: 24.301/4.4.4.2/plain-esm-information, message: ESM INFORMATION REQUEST, answer: ESM INFORMATION RESPONSE}
rules:
  - id: ${id}
    title: Do not answer ${message} that needs protection and is plain or has a wrong MAC
    clause: TS 24.301 4.4.4.2
    with: not ue.emergency
    when: {message: "${message}", from: network, if: '(not msg.protected or not (msg.mac_valid ?? true)) and msg.discarded'}
    then: {never: "${answer}", within: 5s, until: ["${message}", ANY REQUEST]}
    limits: A request for the IMSI and a challenge may come plain until the connection is secured.
---
version: 1
each:
  - {name: plain-registration-accept, message: REGISTRATION ACCEPT, answer: REGISTRATION COMPLETE}
  - {name: plain-configuration-update, message: CONFIGURATION UPDATE COMMAND, answer: CONFIGURATION UPDATE COMPLETE}
  - {name: plain-deregistration, message: DEREGISTRATION REQUEST, answer: DEREGISTRATION ACCEPT}
  - {name: plain-identity-request, message: IDENTITY REQUEST, answer: IDENTITY RESPONSE}
  - {name: plain-authentication, message: AUTHENTICATION REQUEST, answer: AUTHENTICATION RESPONSE}
  - {name: plain-security-mode, message: SECURITY MODE COMMAND, answer: SECURITY MODE COMPLETE}
rules:
  - id: 24.501/4.4.4.2/${name}
    title: Do not answer ${message} that needs protection and is plain or has a wrong MAC
    clause: TS 24.501 4.4.4.2
    system: 5gs
    with: not ue.emergency
    when: {message: "${message}", from: network, if: '(not msg.protected or not (msg.mac_valid ?? true)) and msg.discarded'}
    then: {never: "${answer}", within: 5s, until: ["${message}", ANY REQUEST]}
    limits: A request for the SUCI and a challenge may come plain until the connection is secured.
