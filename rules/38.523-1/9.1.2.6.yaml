version: 1
cases:
  - id: 38.523-1/9.1.2.6
    title: "Ciphering and deciphering / Correct functionality of 5G NAS encryption algorithm / SNOW3G"
    read: title
    rules:
      - {is: 24.501/4.4.5/uplink-ciphering, with: 'msg.ciphering == 1'}
