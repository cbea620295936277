# A downlink that needs integrity protection and comes without it.
version: 1
each:
  - {id: 36.523-1/9.2.1.1.19/plain-attach-accept, message: ATTACH ACCEPT, answer: ATTACH COMPLETE, with: ue.lte}
  - {id: 36.523-1/22.5.6/plain-attach-accept, message: ATTACH ACCEPT, answer: ATTACH COMPLETE, with: ue.nb_iot}
  - {id: 24.301/4.4.4.2/plain-tau-accept, message: TAU ACCEPT, answer: TAU COMPLETE, with: true}
  - {id: 24.301/4.4.4.2/plain-reallocation, message: GUTI REALLOCATION COMMAND, answer: GUTI REALLOCATION COMPLETE, with: true}
  - {id: 24.301/4.4.4.2/plain-detach, message: DETACH REQUEST, answer: DETACH ACCEPT, with: true}
  - {id: 24.301/4.4.4.2/plain-identity-request, message: IDENTITY REQUEST, answer: IDENTITY RESPONSE, with: true}
  - {id: 24.301/4.4.4.2/plain-authentication, message: AUTHENTICATION REQUEST, answer: AUTHENTICATION RESPONSE, with: true}
  - {id: 24.301/4.4.4.2/plain-security-mode, message: SECURITY MODE COMMAND, answer: SECURITY MODE COMPLETE, with: true}
  - {id: 24.301/4.4.4.2/plain-esm-information, message: ESM INFORMATION REQUEST, answer: ESM INFORMATION RESPONSE, with: true}
rules:
  - id: ${id}
    title: Do not answer ${message} that needs protection and is plain or has a wrong MAC
    clause: TS 24.301 4.4.4.2
    with: (${with}) and not ue.emergency
    when: {message: "${message}", from: network, if: '(not msg.protected or not (msg.mac_valid ?? true)) and msg.discarded'}
    then: {never: "${answer}", within: 5s, until: ["${message}", ANY REQUEST]}
    limits: A request for the IMSI and a challenge may come plain until the connection is secured.
