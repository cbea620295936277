version: 1
cases:
  - id: 38.523-1/9.1.10.1
    title: "NSSAA / EAP message transport / Success"
    read: steps
    rules:
      - 24.501/5.5.1.2.2/announces-nssaa
      - 24.501/5.4.7.2.2/answers-slice-authentication
      - {is: 24.501/5.4.4.3/registers-when-asked, since: NETWORK SLICE-SPECIFIC AUTHENTICATION COMMAND}
      - {is: 24.501/5.5.1.3.2/repeats-nssaa, since: NETWORK SLICE-SPECIFIC AUTHENTICATION COMMAND}
      - {is: 24.501/5.5.1.3.2/no-pending-slice, since: NETWORK SLICE-SPECIFIC AUTHENTICATION COMMAND}
    checks:
      - {step: "2", that: The request announces NSSAA, by: announces-nssaa}
      - {step: "16", that: An EAP response comes for that slice, by: answers-slice-authentication}
      - {step: "16", that: The response is right, unseen: It takes the credentials of the slice}
      - {step: "22", that: "An update follows, with the NSSAA bit and without the slice that is still pending", by: [registers-when-asked, repeats-nssaa, no-pending-slice]}
