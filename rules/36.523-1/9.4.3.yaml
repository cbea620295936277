version: 1
each:
  - {number: 9.4.3, algorithm: 1, title: "Ciphering and deciphering / Correct functionality of EPS NAS encryption algorithm / SNOW3G"}
  - {number: 9.4.4, algorithm: 2, title: "Ciphering and deciphering / Correct functionality of EPS NAS encryption algorithm / AES"}
  - {number: 9.4.6, algorithm: 3, title: "Ciphering and deciphering / Correct functionality of EPS NAS encryption algorithm / ZUC"}
cases:
  - id: 36.523-1/${number}
    title: ${title}
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/4.4.5/uplink-ciphering, with: 'msg.ciphering == ${algorithm}'}
      - {is: 24.301/5.4.3.3/completes-security-mode, since: {message: SECURITY MODE COMMAND, if: '(msg.ciphering == ${algorithm} and msg.mac_valid) ?? false'}}
      - {is: 24.301/4.4.5/stays-ciphered, since: {message: SECURITY MODE COMMAND, if: '(msg.ciphering == ${algorithm} and msg.mac_valid) ?? false'}}
      - {is: 24.301/5.4.4.3/gives-imsi, since: {message: SECURITY MODE COMMAND, if: '(msg.ciphering == ${algorithm} and msg.mac_valid) ?? false'}}
    checks:
      - {step: "6", that: SECURITY MODE COMPLETE under the algorithm, by: [uplink-ciphering, completes-security-mode]}
      - {step: "10", that: IDENTITY RESPONSE under the algorithm, by: [uplink-ciphering, stays-ciphered, gives-imsi]}
