version: 1
cases:
  - id: 36.523-1/9.4.3
    title: "Ciphering and deciphering / Correct functionality of EPS NAS encryption algorithm / SNOW3G"
    read: title
    rules:
      - {is: 24.301/4.4.5/uplink-ciphering, with: 'ue.lte and msg.ciphering == 1'}
