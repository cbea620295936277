version: 1
cases:
  - id: 38.523-1/9.1.5.1.4
    title: "Initial registration / 5GS services / MICO mode / TAI list handling"
    read: steps
    rules:
      - 24.501/9.11.3.31/asks-for-no-area
      - 24.501/5.5.1.2.4/no-update-in-plmn
      - {is: 24.501/5.6.1.2/service-identity, since: {message: REGISTRATION ACCEPT, if: 'ue.bench and (bit("MICO indication", 1, 1) ?? false)'}}
    checks:
      - {step: "7", that: The UE asks for MICO mode when the user wants it, unseen: No trace shows that the user turned the mode on}
      - {step: "7", that: Its MICO indication has the registration area bit at 0, by: asks-for-no-area}
      - {step: "20", that: No update in another TA of the PLMN, by: no-update-in-plmn}
      - {step: "32", that: The service request there has the 5G-S-TMSI and the key set, by: service-identity}
