version: 1
cases:
  - id: 36.523-1/9.1.4.2
    title: "Identification procedure / IMEI / IMEISV requested"
    read: title
    rules:
      - {is: 24.301/5.4.4.3/gives-equipment-identity, with: 'ue.lte'}
