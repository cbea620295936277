# The algorithms, which only the SIM's keys can check.
version: 1
each:
  - {protects: 36.523-1/9.4.1, ciphers: 36.523-1/9.4.3, number: 1, name: SNOW 3G, with: ue.lte, system: eps, spec: "24.301"}
  - {protects: 36.523-1/9.4.2, ciphers: 36.523-1/9.4.4, number: 2, name: AES, with: ue.lte, system: eps, spec: "24.301"}
  - {protects: 36.523-1/9.4.5, ciphers: 36.523-1/9.4.6, number: 3, name: ZUC, with: ue.lte, system: eps, spec: "24.301"}
  - {protects: 36.523-1/22.5.10, ciphers: 36.523-1/22.5.10, number: 1, name: SNOW 3G, with: ue.nb_iot, system: eps, spec: "24.301"}
  - {protects: 36.523-1/22.5.11, ciphers: 36.523-1/22.5.11, number: 2, name: AES, with: ue.nb_iot, system: eps, spec: "24.301"}
  - {protects: 36.523-1/22.5.12, ciphers: 36.523-1/22.5.12, number: 3, name: ZUC, with: ue.nb_iot, system: eps, spec: "24.301"}
  - {protects: 38.523-1/9.1.2.3, ciphers: 38.523-1/9.1.2.6, number: 1, name: SNOW 3G, with: true, system: 5gs, spec: "24.501"}
  - {protects: 38.523-1/9.1.2.4, ciphers: 38.523-1/9.1.2.7, number: 2, name: AES, with: true, system: 5gs, spec: "24.501"}
  - {protects: 38.523-1/9.1.2.5, ciphers: 38.523-1/9.1.2.8, number: 3, name: ZUC, with: true, system: 5gs, spec: "24.501"}
rules:
  - id: ${protects}/uplink-mac
    title: Protect each uplink with the right ${name} MAC
    clause: TS ${spec} 4.4.4.1
    system: ${system}
    with: ${with}
    when: {message: CHECKED UPLINK, if: "msg.integrity == ${number}"}
    then: {having: msg.mac_valid}
    limits: Needs --keys and the authentication in the trace. Bytes that a capture has changed look the same as a wrong MAC.

  - id: ${ciphers}/uplink-ciphering
    title: Cipher each uplink with ${name} so that it can be deciphered
    clause: TS ${spec} 4.4.5
    system: ${system}
    with: ${with}
    when: {message: CHECKED UPLINK, if: "msg.ciphering == ${number} and msg.ciphered and msg.mac_valid"}
    then: {having: msg.name != "UNDECODABLE"}
    limits: Needs --keys and the authentication in the trace.
---
version: 1
each:
  - {response: 24.301/5.4.2.3, refusal: 36.523-1/9.1.2.4, system: eps, clause: 24.301 5.4.2.3, failure: 24.301 5.4.2.6}
  - {response: 38.523-1/9.1.1.4, refusal: 38.523-1/9.1.1.6, system: 5gs, clause: 24.501 5.4.1.3.3, failure: 24.501 5.4.1.3.6}
rules:
  - id: ${response}/right-response
    title: Answer a challenge with the response that the SIM's key gives
    clause: TS ${clause}
    system: ${system}
    when: {message: AUTHENTICATION RESPONSE, if: known(msg.authentic)}
    then: {having: msg.authentic}
    limits: Needs --keys.

  - id: ${refusal}/refuses-false-challenge
    title: Refuse a challenge whose AUTN does not verify
    clause: TS ${failure}
    system: ${system}
    when: {message: AUTHENTICATION REQUEST, if: 'not (msg.authentic ?? true)'}
    then: {follow: AUTHENTICATION FAILURE, instead: AUTHENTICATION RESPONSE, until: [ANY REQUEST, AUTHENTICATION REQUEST]}
    limits: Needs --keys, and an earlier challenge that shows the key to be this UE's.
