version: 1
cases:
  - id: 36.523-1/9.4.1
    title: "Integrity protection / Correct functionality of EPS NAS integrity algorithm / SNOW3G"
    read: title
    rules:
      - {is: 24.301/4.4.4.1/uplink-mac, with: 'ue.lte and msg.integrity == 1'}
