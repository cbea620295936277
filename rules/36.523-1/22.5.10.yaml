version: 1
each:
  - {number: 22.5.10, algorithm: 1, title: "NB-IoT / EPS NAS integrity and encryption / SNOW 3G"}
  - {number: 22.5.11, algorithm: 2, title: "NB-IoT / EPS NAS integrity and encryption / AES"}
  - {number: 22.5.12, algorithm: 3, title: "NB-IoT / EPS NAS integrity and encryption / ZUC"}
cases:
  - id: 36.523-1/${number}
    title: ${title}
    read: steps
    with: ue.nb_iot
    watch: 4500ms
    rules:
      - {is: 24.301/4.4.4.1/uplink-mac, with: 'msg.integrity == ${algorithm}'}
      - {is: 24.301/4.4.5/uplink-ciphering, with: 'msg.ciphering == ${algorithm}'}
      - {is: 24.301/5.4.3.3/completes-security-mode, since: {message: SECURITY MODE COMMAND, if: '(msg.integrity == ${algorithm} and msg.mac_valid) ?? false'}}
      - {is: 24.301/4.4.5/stays-ciphered, since: {message: SECURITY MODE COMMAND, if: '(msg.integrity == ${algorithm} and msg.mac_valid) ?? false'}}
      - {is: 24.301/5.4.4.3/gives-imsi, since: {message: SECURITY MODE COMMAND, if: '(msg.integrity == ${algorithm} and msg.mac_valid) ?? false'}}
      - {is: 24.301/4.4.4.2/plain-identity-request, since: {message: SECURITY MODE COMMAND, if: '(msg.integrity == ${algorithm}) ?? false'}}
    checks:
      - {step: "8", that: SECURITY MODE COMPLETE under the algorithm, by: [uplink-mac, uplink-ciphering, completes-security-mode]}
      - {step: "19", that: IDENTITY RESPONSE under the algorithm, by: [uplink-mac, uplink-ciphering, stays-ciphered, gives-imsi]}
      - {step: "21", that: No answer to a plain request for the IMEI, by: plain-identity-request}
