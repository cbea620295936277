# The algorithms, which only the SIM's keys can check.
version: 1
each:
  - {system: eps, spec: "24.301"}
  - {system: 5gs, spec: "24.501"}
rules:
  - id: ${spec}/4.4.4.1/uplink-mac
    title: Protect each uplink with the right MAC
    clause: TS ${spec} 4.4.4.1
    system: ${system}
    when: {message: CHECKED UPLINK, if: msg.integrity > 0 and msg.integrity <= 3}
    then: {having: msg.mac_valid}
    limits: Needs --keys and the authentication in the trace. Bytes that a capture has changed look the same as a wrong MAC.

  - id: ${spec}/4.4.5/uplink-ciphering
    title: Cipher each uplink so that it can be deciphered
    clause: TS ${spec} 4.4.5
    system: ${system}
    when: {message: CHECKED UPLINK, if: msg.ciphering > 0 and msg.ciphering <= 3 and msg.ciphered and msg.mac_valid}
    then: {having: msg.deciphers}
    limits: Needs --keys and the authentication in the trace.
---
version: 1
each:
  - {response: 24.301/5.4.2.3, refusal: 24.301/5.4.2.6, system: eps, clause: 24.301 5.4.2.3, failure: 24.301 5.4.2.6}
  - {response: 24.501/5.4.1.3.3, refusal: 24.501/5.4.1.3.6, system: 5gs, clause: 24.501 5.4.1.3.3, failure: 24.501 5.4.1.3.6}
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
    then: {follow: AUTHENTICATION FAILURE, having: msg.names_fault, instead: AUTHENTICATION RESPONSE, until: [ANY REQUEST, AUTHENTICATION REQUEST]}
    limits: Needs --keys, and an earlier challenge that shows the key to be this UE's.
