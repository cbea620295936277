version: 1
each:
  - {number: 9.4.1, algorithm: 1, title: "Integrity protection / Correct functionality of EPS NAS integrity algorithm / SNOW3G"}
  - {number: 9.4.2, algorithm: 2, title: "Integrity protection / Correct functionality of EPS NAS integrity algorithm / AES"}
  - {number: 9.4.5, algorithm: 3, title: "Integrity protection / Correct functionality of EPS NAS integrity algorithm / ZUC"}
cases:
  - id: 36.523-1/${number}
    title: ${title}
    read: steps
    with: ue.lte
    watch: 4500ms
    rules:
      - {is: 24.301/4.4.4.1/uplink-mac, with: 'msg.integrity == ${algorithm}'}
      - {is: 24.301/5.4.3.3/completes-security-mode, since: {message: SECURITY MODE COMMAND, if: '(msg.integrity == ${algorithm} and msg.mac_valid) ?? false'}}
      - {is: 24.301/4.4.5/stays-ciphered, since: {message: SECURITY MODE COMMAND, if: '(msg.integrity == ${algorithm} and msg.mac_valid) ?? false'}}
      - {is: 24.301/5.4.4.3/gives-imsi, since: {message: SECURITY MODE COMMAND, if: '(msg.integrity == ${algorithm} and msg.mac_valid) ?? false'}}
      - {is: 24.301/4.4.4.2/plain-identity-request, since: {message: SECURITY MODE COMMAND, if: '(msg.integrity == ${algorithm}) ?? false'}}
    checks:
      - {step: "6", that: SECURITY MODE COMPLETE under the algorithm, by: [uplink-mac, completes-security-mode]}
      - {step: "10", that: IDENTITY RESPONSE under the algorithm, by: [uplink-mac, stays-ciphered, gives-imsi]}
      - {step: "12", that: No answer to a plain request for the IMEI, by: plain-identity-request}
