version: 1
cases:
  - id: 38.523-1/9.1.1.6
    title: "5G AKA based primary authentication and key agreement / Abnormal"
    read: title
    rules:
      - {is: 24.501/5.4.1.3.6/refuses-non-5g-challenge}
      - {is: 24.501/5.4.1.3.6/refuses-false-challenge}
