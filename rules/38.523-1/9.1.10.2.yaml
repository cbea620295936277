version: 1
cases:
  - id: 38.523-1/9.1.10.2
    title: "NSSAA / EAP message transport / Abnormal"
    read: steps
    rules:
      - {is: 24.501/5.5.1.2.2/announces-nssaa, with: '(has("Pending NSSAI")) ?? false'}
      - 24.501/5.4.7.2.4/ignores-slice-authentication
      - {is: 24.501/5.2.3.2.1/stays-detached, since: NETWORK SLICE-SPECIFIC AUTHENTICATION COMMAND}
    checks:
      - {step: "2", that: The request announces NSSAA, by: announces-nssaa}
      - {step: "16", that: The UE de-registers, unseen: No trace shows that the user asked for it}
      - {step: "18", that: The authentication of the slice is ignored, by: ignores-slice-authentication}
      - {step: "21", that: No answer to paging, by: stays-detached}
