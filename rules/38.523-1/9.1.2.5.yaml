version: 1
cases:
  - id: 38.523-1/9.1.2.5
    title: "Integrity protection / Correct functionality of 5G NAS integrity algorithm / ZUC"
    read: title
    rules:
      - {is: 24.501/4.4.4.1/uplink-mac, with: 'msg.integrity == 3'}
