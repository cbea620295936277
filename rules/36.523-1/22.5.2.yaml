version: 1
cases:
  - id: 36.523-1/22.5.2
    title: "NB-IoT / NAS Security / Handling of null integrity protection and null ciphering algorithms / NAS count reset to zero / Security mode command with not matching replayed security capabilities / Provision of IMEISV and IMEI"
    read: title
    rules:
      - {is: 24.301/5.4.4.3/gives-equipment-identity, with: 'ue.nb_iot'}
      - {is: 24.301/5.4.3.3/completes-security-mode, with: 'ue.nb_iot'}
      - {is: 24.301/5.4.3.5/rejects-changed-capabilities, with: 'ue.nb_iot and ue.procedure in ["attach", "update"]'}
      - {is: 24.301/5.4.3.3/rejects-null-integrity, with: 'ue.nb_iot and ue.procedure == "attach" and not ue.emergency'}
