version: 1
cases:
  - id: 38.523-1/9.1.8.2
    title: "SMS over NAS / Multiple MO and MT SMS over NAS / Connected mode"
    read: title
