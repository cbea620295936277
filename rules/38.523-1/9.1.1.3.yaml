version: 1
cases:
  - id: 38.523-1/9.1.1.3
    title: "EAP based primary authentication and key agreement / EAP message transport / Abnormal"
    read: steps
    watch: 13s
    rules:
      - {is: 24.501/5.4.1.3.6/refuses-ksi-in-use, with: 'msg.has_eap'}
      - {is: 24.501/5.4.1.3.7/bars-false-cell, since: {message: AUTHENTICATION REQUEST, if: 'msg.ksi_in_use and msg.has_eap'}}
      - {is: 24.501/5.5.1.3.2/updates-in-new-ta, since: {message: AUTHENTICATION REQUEST, if: 'msg.ksi_in_use and msg.has_eap'}}
      - {is: 24.501/5.5.1.3.7/retries-after-t3511, since: {message: AUTHENTICATION REQUEST, if: 'msg.ksi_in_use and msg.has_eap'}, optional: true}
      - {is: 24.501/5.4.1.3.7/tries-another-cell, since: {message: AUTHENTICATION REQUEST, if: 'msg.ksi_in_use and msg.has_eap'}}
    checks:
      - {step: "7, 9, 17", that: "AUTHENTICATION FAILURE #71 for an ngKSI in use", by: refuses-ksi-in-use}
      - {step: "15, 23", that: "No request on the cell after three refusals, or after T3520", by: bars-false-cell}
      - {step: "15, 23", that: The UE registers on the other cell, by: tries-another-cell}
      - {step: "51", that: A mobility registration in the new TA, by: updates-in-new-ta}
      - {step: "60", that: The registration is repeated after the answer to a challenge is lost, by: retries-after-t3511}
