version: 1
cases:
  - id: 38.523-1/9.1.2.7
    title: "Ciphering and deciphering / Correct functionality of 5G NAS encryption algorithm / AES"
    read: title
    rules:
      - {is: 24.501/4.4.5/uplink-ciphering, with: 'msg.ciphering == 2'}
