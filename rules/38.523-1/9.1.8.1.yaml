version: 1
cases:
  - id: 38.523-1/9.1.8.1
    title: "SMS over NAS / MO and MT SMS over NAS / Idle mode"
    read: title
