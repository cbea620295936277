version: 1
cases:
  - id: 36.523-1/22.5.11
    title: "NB-IoT / EPS NAS integrity and encryption / AES"
    read: title
    rules:
      - {is: 24.301/4.4.4.1/uplink-mac, with: 'ue.nb_iot and msg.integrity == 2'}
      - {is: 24.301/4.4.5/uplink-ciphering, with: 'ue.nb_iot and msg.ciphering == 2'}
