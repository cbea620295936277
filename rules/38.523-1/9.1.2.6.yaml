version: 1
each:
  - {number: 9.1.2.6, algorithm: 1, title: "Ciphering and deciphering / Correct functionality of 5G NAS encryption algorithm / SNOW3G"}
  - {number: 9.1.2.7, algorithm: 2, title: "Ciphering and deciphering / Correct functionality of 5G NAS encryption algorithm / AES"}
  - {number: 9.1.2.8, algorithm: 3, title: "Ciphering and deciphering / Correct functionality of 5G NAS encryption algorithm / ZUC"}
cases:
  - id: 38.523-1/${number}
    title: ${title}
    read: steps
    rules:
      - {is: 24.501/4.4.5/uplink-ciphering, with: 'msg.ciphering == ${algorithm}'}
      - {is: 24.501/5.4.2.3/completes-security-mode, since: {message: SECURITY MODE COMMAND, if: '(msg.ciphering == ${algorithm} and msg.mac_valid) ?? false'}}
      - {is: 24.501/4.4.5/stays-ciphered, since: {message: SECURITY MODE COMMAND, if: '(msg.ciphering == ${algorithm} and msg.mac_valid) ?? false'}}
      - {is: 24.501/5.4.3.3/gives-identity, since: {message: SECURITY MODE COMMAND, if: '(msg.ciphering == ${algorithm} and msg.mac_valid) ?? false'}}
    checks:
      - {step: "8", that: SECURITY MODE COMPLETE under the algorithm, by: [uplink-ciphering, completes-security-mode]}
      - {step: "20", that: IDENTITY RESPONSE under the algorithm, by: [uplink-ciphering, stays-ciphered, gives-identity]}
